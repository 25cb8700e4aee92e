# Sixty ships drawn at random must all finish, and a checkpoint must outlive a kill at any moment.
failed=0
for seed in $(seq "${FIRST_SEED:-1}" $((${FIRST_SEED:-1} + 59))); do
    random_ship "$seed" || failed=$((failed + 1))
done >random.log
figure "random ships that did not finish, of 60" "$failed" 'v == 0' "random.log lists them"

sw-hull wigley | sw-panel2sdf -q --resolution 32 | sw-fractions -q | sw-init -q --froude 0.316 -o start.nc
read -r opened writing < <(kill_at_random 50 start.nc)
figure "checkpoints that open after 50 SIGKILLs" "$opened" 'v == 50' "$writing of the kills came during a write"
