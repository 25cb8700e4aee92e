/* Advice that the user can follow, when our programs are run by another one.
 *
 * A message reads "cause; what to do", and its advice is for the program that gives it. The user of
 * sw-tow has other options. So sw-tow lists its own in this variable of the environment, and every
 * program that it starts fits its advice to them. */
#ifndef SW_BASE_ADVICE_H
#define SW_BASE_ADVICE_H

/* It holds words such as --resolution and -j, between spaces. */
#define SW_USER_OPTIONS "SW_USER_OPTIONS"

/* A new string, in which advice that names any other option is reworded or left out. The cause is
 * kept whole; and so is everything, if the variable is not set. */
char *sw_fit_advice(const char *message);

#endif
