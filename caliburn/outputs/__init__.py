"""What the commands print and write, in the formats of a process binary."""
