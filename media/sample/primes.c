/* Prints the primes below a limit, by the sieve of Eratosthenes. */
#include <stdio.h>

#define LIMIT 100

static char composite[LIMIT];

static void strike_multiples(int prime)
{
    for (int multiple = prime * prime; multiple < LIMIT; multiple += prime)
        composite[multiple] = 1;
}

int main(void)
{
    for (int number = 2; number < LIMIT; number++) {
        if (composite[number])
            continue;
        printf("%d is prime\n", number);
        strike_multiples(number);
    }
    return 0;
}
