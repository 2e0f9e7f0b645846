"""Finds every way in which a few boats might leave no more than so many of a pickup's pax.

It sifts twice. First each boat gets a **reach**: the places where it calls, and how often it goes ashore.
Then the reaches that survive become **courses**: calls in order, without loads. Both are judged by `limits`,
which never promises less than the boats could carry. Queues, spells and rule 4 are left out, so that what
does not pass the sieve is impossible under any further rule too.
"""
