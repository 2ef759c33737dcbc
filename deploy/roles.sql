-- Run by psql, once, when the Compose file's PostgreSQL is new.
\getenv service_password SERVICE_PASSWORD
\getenv temporal_password TEMPORAL_PASSWORD
create role holdbook_service login password :'service_password';
create role temporal login password :'temporal_password';
create database temporal owner temporal;
create database temporal_visibility owner temporal;
