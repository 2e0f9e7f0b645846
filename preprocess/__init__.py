"""From files to a problem: reads the day, takes off fixed routes, prices candidate routes."""
