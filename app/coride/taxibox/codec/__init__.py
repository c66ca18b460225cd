"""JT/T 905, JT/T 808 and the TaxiBox extension as bytes and values. Nothing here does any I/O."""
