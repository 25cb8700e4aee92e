# Sixty ships drawn at random must all finish.
failed=0
for seed in $(seq "${FIRST_SEED:-1}" $((${FIRST_SEED:-1} + 59))); do
    random_ship "$seed" || failed=$((failed + 1))
done >random.log
figure "random ships that did not finish, of 60" "$failed" 'v == 0' "random.log lists them"
