"""Construction and local search: the first plan of every day, and the candidate routes of large ones.

It is ruin and recreate by string removal (Christiaens and Vanden Berghe, 2020), on plain lists for speed.
"""
