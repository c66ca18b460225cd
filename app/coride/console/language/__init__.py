"""The console’s languages. English is the source, and each other one has a Qt Linguist file in resources."""
