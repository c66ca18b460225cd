"""Taking calls: quotes, bookings and what becomes of them, and standing bookings."""
