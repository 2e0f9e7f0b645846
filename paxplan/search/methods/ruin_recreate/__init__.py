"""Construction and local search: the first plan of every day, and better ones for large days.

It is ruin and recreate by string removal (Christiaens and Vanden Berghe, 2020), on plain lists for speed.
Everything runs outward from the bases: forward in a morning, and backward in a pickup.
"""
