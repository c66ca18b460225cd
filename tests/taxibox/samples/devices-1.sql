CREATE TABLE records (
    key TEXT NOT NULL UNIQUE, device TEXT NOT NULL, time INTEGER NOT NULL, kind TEXT NOT NULL, content TEXT NOT NULL
);
CREATE INDEX records_by_time ON records (time);
CREATE TABLE notes (kind TEXT NOT NULL, name TEXT NOT NULL, content TEXT NOT NULL, PRIMARY KEY (kind, name)) WITHOUT ROWID;
INSERT INTO records VALUES ('phone/smoke', 'phone', 1767585600, 'AlarmChanged', '{"alarm":"smoke","raised":true,"position":[22.5,60]}');
INSERT INTO notes VALUES
    ('alarm', 'phone/smoke', '{"id":"phone/smoke","device":"phone","taxi_id":"A","alarm":"smoke","time":1767585600,"position":[22.5,60],"cleared":false,"acknowledged":true}'),
    ('heard', 'phone', '{"takes_orders":true,"hailed":true}'),
    ('said', 'q', '{"id":"q","device":"phone","time":4000000000,"text":"Free?","by_driver":false,"answers":null,"delivery":null,"number":1}'),
    ('recording', 'a.jpg', '{"device":"phone","time":1767585600,"mime_type":"image/jpeg","path":"a.jpg","number":1}'),
    ('receipt', '1001', '"phone"');
PRAGMA user_version=1;
