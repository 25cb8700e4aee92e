# Ships drawn at random must all finish calmly, and a checkpoint must outlive a kill at any moment.
failed=0
for seed in $(seq "${FIRST_SEED:-1}" $((${FIRST_SEED:-1} + 299))); do
    random_ship "$seed" --until 3 || failed=$((failed + 1))
done >random.log
figure "random ships that did not finish, of 300" "$failed" 'v == 0' "random.log lists them"
figure "  the largest speed in any" "$(sed -n 's/.*fastest //p' random.log | sort -g | tail -n 1)" 'v < 4' ""

sw-hull wigley | sw-panel2sdf -q --resolution 32 | sw-fractions -q | sw-init -q --froude 0.316 -o start.nc
read -r opened writing < <(kill_at_random 50 start.nc)
figure "checkpoints that open after 50 SIGKILLs" "$opened" 'v == 50' "$writing of the kills came during a write"
