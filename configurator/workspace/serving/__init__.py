"""What a server keeps between requests: accounts, compiled rule sets, questions and their answers."""
