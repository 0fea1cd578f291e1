"""What goes to the customer: calculation sheets and quotes, as files."""
