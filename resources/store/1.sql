-- Times are Unix times, money is hundredths, distances are metres. A column of JSON says so.
-- A place is JSON: [junction, lat, lon]. The junction's number holds only while the city's map has it at that position.

CREATE TABLE facts (name TEXT PRIMARY KEY, value TEXT NOT NULL) WITHOUT ROWID;  -- values are JSON

CREATE TABLE requests (
    id TEXT NOT NULL UNIQUE,
    state TEXT NOT NULL,
    origin TEXT, destination TEXT,  -- places, or NULL if off the map
    origin_name TEXT NOT NULL, destination_name TEXT NOT NULL,
    ready INTEGER NOT NULL, pickup_by INTEGER, due INTEGER,
    party INTEGER NOT NULL, luggage INTEGER NOT NULL, needs INTEGER NOT NULL, share INTEGER NOT NULL,
    regular_fare INTEGER NOT NULL, ceiling INTEGER,
    taxi INTEGER, carpool INTEGER, pickup INTEGER, ended INTEGER, reason TEXT,
    ahead INTEGER NOT NULL, plan INTEGER, pinned INTEGER NOT NULL, held INTEGER NOT NULL,
    barred TEXT NOT NULL,  -- JSON: taxis' numbers
    no_show_at INTEGER,
    arrives_by INTEGER NOT NULL DEFAULT 0,  -- whether the caller named `due`, and not `ready`
    ticket TEXT  -- a digest of the token with which a passenger follows it
);
CREATE INDEX tickets ON requests (ticket) WHERE ticket IS NOT NULL;
CREATE INDEX open_requests ON requests (ready) WHERE ended IS NULL;
CREATE INDEX jobs_of_taxi ON requests (taxi, ended) WHERE ended IS NOT NULL AND taxi IS NOT NULL;

-- All that is personal, apart, so that it can be deleted while the trips and the money stay.
CREATE TABLE bookings (
    request TEXT NOT NULL UNIQUE,
    caller TEXT NOT NULL,  -- the last ten digits of the phone number
    phone TEXT NOT NULL, name TEXT NOT NULL, note TEXT NOT NULL, origin TEXT NOT NULL, destination TEXT NOT NULL,
    ended INTEGER
);
CREATE INDEX bookings_of_caller ON bookings (caller);
CREATE INDEX ended_bookings ON bookings (ended) WHERE ended IS NOT NULL;

CREATE TABLE payments (
    request TEXT NOT NULL UNIQUE,
    taxi TEXT NOT NULL, shift INTEGER NOT NULL, carpool INTEGER NOT NULL,
    pickup INTEGER NOT NULL, dropoff INTEGER NOT NULL, metres INTEGER NOT NULL,
    regular INTEGER NOT NULL, parties INTEGER NOT NULL, all_regular INTEGER NOT NULL, route INTEGER NOT NULL,
    rho TEXT NOT NULL, sharing TEXT NOT NULL, shared_rate TEXT NOT NULL, shared TEXT NOT NULL,  -- fractions, as 3/5
    discount INTEGER NOT NULL, fare INTEGER NOT NULL,
    extras TEXT NOT NULL,  -- JSON: [name, price] pairs
    owed INTEGER NOT NULL, total INTEGER NOT NULL
);
CREATE INDEX payments_by_time ON payments (dropoff);
CREATE INDEX payments_of_shift ON payments (shift);

CREATE TABLE taxis (
    number INTEGER PRIMARY KEY,
    id TEXT NOT NULL UNIQUE,
    seats INTEGER NOT NULL, trunk INTEGER, equipment INTEGER NOT NULL,
    driver TEXT NOT NULL, device TEXT NOT NULL, datum TEXT NOT NULL, duty TEXT NOT NULL, shift INTEGER NOT NULL,
    place TEXT NOT NULL, time INTEGER NOT NULL, leaves INTEGER NOT NULL, odometer INTEGER NOT NULL,
    target INTEGER NOT NULL,
    stops TEXT NOT NULL,  -- JSON: [request, action] pairs
    carpool TEXT  -- JSON: the one under way
);

CREATE TABLE shifts (
    number INTEGER PRIMARY KEY, taxi TEXT NOT NULL, driver TEXT NOT NULL, began INTEGER NOT NULL, ended INTEGER
);
CREATE INDEX open_shifts ON shifts (number) WHERE ended IS NULL;
CREATE INDEX shifts_of_taxi ON shifts (taxi);

-- A row holds one moment of 224 taxis: those from number 224 × block on. Each is a little-endian int32 latitude
-- and longitude in millionths of a degree, and a byte for its state. A row for each fix would be 40 million a day.
-- Two such rows just fill a page.
CREATE TABLE tracks (block INTEGER NOT NULL, time INTEGER NOT NULL, fixes BLOB NOT NULL, UNIQUE (block, time));

CREATE TABLE standing_bookings (number INTEGER PRIMARY KEY, content TEXT NOT NULL);  -- JSON

CREATE TABLE plans (number INTEGER PRIMARY KEY, content TEXT NOT NULL);  -- JSON
CREATE TABLE planned_carpools (
    plan INTEGER NOT NULL, key INTEGER NOT NULL, stops TEXT NOT NULL, PRIMARY KEY (plan, key)
) WITHOUT ROWID;

CREATE TABLE audit (
    time INTEGER NOT NULL, who TEXT NOT NULL, request TEXT, deed TEXT NOT NULL,
    details TEXT NOT NULL  -- JSON: what the deed's sentence is filled in with
);
CREATE INDEX audit_of_request ON audit (request);
