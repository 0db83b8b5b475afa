# Source this file: it starts an empty MariaDB on a free loopback port, and sets MYSQL_URL and MARIADB_PID.
# `stop_mariadb` ends it and removes its files.
. "$(dirname "${BASH_SOURCE[0]}")/debian.sh"
[ -x /usr/sbin/mariadbd ] || apt_install mariadb-server

mariadb_folder=$(mktemp -d)
mariadb_port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })')
mariadb_options=(--no-defaults --datadir="$mariadb_folder/data" --user="$(id -un)" --innodb-log-file-size=16M)
cat >"$mariadb_folder/init.sql" <<'SQL'
CREATE USER hairspring@'127.0.0.1' IDENTIFIED BY 'hairspring';
GRANT ALL ON *.* TO hairspring@'127.0.0.1';
SQL
mariadb-install-db "${mariadb_options[@]}" --skip-test-db >"$mariadb_folder/log" 2>&1
/usr/sbin/mariadbd "${mariadb_options[@]}" --bind-address=127.0.0.1 --port="$mariadb_port" --skip-name-resolve \
  --socket="$mariadb_folder/socket" --init-file="$mariadb_folder/init.sql" --character-set-server=utf8mb4 \
  --innodb-flush-log-at-trx-commit=0 >>"$mariadb_folder/log" 2>&1 &
MARIADB_PID=$!

stop_mariadb() {
  kill "$MARIADB_PID" && wait "$MARIADB_PID" || true
  rm -rf "$mariadb_folder"
}

for _ in $(seq 120); do
  grep -q "ready for connections" "$mariadb_folder/log" && break
  sleep 0.5
done
grep -q "ready for connections" "$mariadb_folder/log" || { cat "$mariadb_folder/log"; stop_mariadb; false; }
export MYSQL_URL="mysql://hairspring:hairspring@127.0.0.1:$mariadb_port"
