"""A lower bound on cost for a day too large to price: all the boats as one flow, with cuts for seats."""
