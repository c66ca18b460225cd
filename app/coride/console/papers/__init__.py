"""Receipts, statements and other papers: on screen, printed and saved."""
