"""What a ride costs: tariffs, the meter, and the split of a carpool's benefit."""
