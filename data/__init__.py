"""The Sergipe field, its fleet, the rule constants and the example days."""
