"""The cost stage of a day too large to price. PyVRP is loaded only from here."""
