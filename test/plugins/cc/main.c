#include <stdio.h>

int main(void) {
  printf("answer %d\n", 6 * 7);
  return 0;
}
