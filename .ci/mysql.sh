# Source this file. `start_mariadb` or `start_mysql` starts an empty server on a free loopback port, and sets MYSQL_URL.
# `stop_mysql` ends either and removes its files.
. "$(dirname "${BASH_SOURCE[0]}")/install.sh"

start_mariadb() {
  [ -x /usr/sbin/mariadbd ] || apt_install mariadb-server
  prepare_mysql
  mariadb-install-db "${mysql_options[@]}" --innodb-log-file-size=16M --skip-test-db >"$mysql_folder/log" 2>&1
  serve_mysql /usr/sbin/mariadbd --innodb-log-file-size=16M
}

start_mysql() {
  local bin
  bin=$(conda_bin "mysql-server=${1:-8.4}") || return
  prepare_mysql
  "$bin/mysqld" "${mysql_options[@]}" --initialize-insecure >"$mysql_folder/log" 2>&1
  serve_mysql "$bin/mysqld" --mysqlx=OFF --skip-log-bin
}

stop_mysql() {
  [ -n "${mysql_pid:-}" ] || return 0
  kill "$mysql_pid" && wait "$mysql_pid" || true
  rm -rf "$mysql_folder"
  unset mysql_pid MYSQL_URL
}

prepare_mysql() {
  mysql_folder=$(mktemp -d)
  mysql_options=(--no-defaults --datadir="$mysql_folder/data" --user="$(id -un)")
  cat >"$mysql_folder/init.sql" <<'SQL'
CREATE USER hairspring@'127.0.0.1' IDENTIFIED BY 'hairspring';
GRANT ALL ON *.* TO hairspring@'127.0.0.1';
SQL
}

serve_mysql() {
  local port
  port=$(node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => { console.log(String(s.address().port)); s.close(); })')
  "$1" "${mysql_options[@]}" "${@:2}" --bind-address=127.0.0.1 --port="$port" --skip-name-resolve \
    --socket="$mysql_folder/socket" --init-file="$mysql_folder/init.sql" --character-set-server=utf8mb4 \
    --innodb-flush-log-at-trx-commit=0 >>"$mysql_folder/log" 2>&1 &
  mysql_pid=$!
  for _ in $(seq 240); do
    if grep -q "ready for connections" "$mysql_folder/log"; then
      # No TLS, since the tests read and cut the traffic. MySQL's login then needs the server's key.
      export MYSQL_URL="mysql://hairspring:hairspring@127.0.0.1:$port?allowPublicKeyRetrieval=true"
      return
    fi
    sleep 0.5
  done
  cat "$mysql_folder/log"
  stop_mysql
  return 1
}
