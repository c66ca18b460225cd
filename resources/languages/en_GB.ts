<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- The singular of messages that the packages below the console word only in the plural. -->
<TS version="2.1" language="en_GB" sourcelanguage="en">
 <context>
  <name>other</name>
  <message>
   <source>Plan {} is accepted, with {} requests in 1 carpools.</source>
   <translation>Plan {0} is accepted, with {1} requests in 1 carpool.</translation>
  </message>
  <message>
   <source>Plan {} is accepted, with 1 requests in 1 carpools.</source>
   <translation>Plan {0} is accepted, with 1 request in 1 carpool.</translation>
  </message>
  <message>
   <source>1 of its requests were no longer to be had, and are left out.</source>
   <translation>1 of its requests was no longer to be had, and is left out.</translation>
  </message>
  <message>
   <source>Plan {} is withdrawn. 1 requests are pre-booked again.</source>
   <translation>Plan {0} is withdrawn. 1 request is pre-booked again.</translation>
  </message>
  <message>
   <source>1 bags</source>
   <translation>1 bag</translation>
  </message>
 </context>
</TS>
