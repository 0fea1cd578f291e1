"""What every sizing method shares: the drive at one coupling, the demands on a size, and the choice."""
