"""First plans for days that tours from the bases cannot describe: rounds of moves, and boats under way.

It is ruin and recreate again, over plain pickup and delivery: forward in time, from any place to any other.
"""
