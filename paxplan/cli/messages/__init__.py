"""What the command line says, in both languages: one file for each subject."""
