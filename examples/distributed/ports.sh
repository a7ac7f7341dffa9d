# Prints a port that nothing uses and that is not an argument, below the range that Linux hands to outgoing connections.
free_port() {
    local port
    while true; do
        port=$((20000 + RANDOM % 10000))
        [[ " $* " == *" $port "* ]] || grep -qs "$(printf ':%04X ' "$port")" /proc/net/tcp /proc/net/tcp6 || break
    done
    echo "$port"
}
