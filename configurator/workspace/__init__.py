"""A folder of rules, catalogs and requests, and the jobs done on it."""
