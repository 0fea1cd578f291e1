"""The tables that users bring and get back: CSV and workbooks, as they are really saved."""
