/* Tells an image what the processor can do, so that it can choose among its routines. */
#include <stdio.h>
#include <stdlib.h>

#include "amd64cpufeatures.h"

#define DETECT(field, name) cpu->f##field = __builtin_cpu_supports(name) != 0

/* A feature that is not listed here counts as absent, which is always safe. */
void determineCPUFeatures(CPUFeatures *cpu) {
  __builtin_cpu_init();
  /* Every x86-64 processor has these. */
  cpu->fCX8 = cpu->fCMOV = cpu->fFXSR = cpu->fMMX = cpu->fSSE = cpu->fSSE2 = 1;
  DETECT(SSE3, "sse3");
  DETECT(SSSE3, "ssse3");
  DETECT(SSE4_1, "sse4.1");
  DETECT(SSE4_2, "sse4.2");
  DETECT(POPCNT, "popcnt");
  DETECT(LZCNT, "lzcnt");
  DETECT(AVX, "avx");
  DETECT(AVX2, "avx2");
  DETECT(BMI1, "bmi");
  DETECT(BMI2, "bmi2");
  DETECT(FMA, "fma");
  DETECT(F16C, "f16c");
  DETECT(AES, "aes");
  DETECT(CLMUL, "pclmul");
  DETECT(SHA, "sha");
  DETECT(ADX, "adx");
}

/* The mask has a byte for each feature, whose lowest bit is clear if the image needs it. */
int checkCPUFeatures(const char *mask) {
  CPUFeatures cpu = {0};
  determineCPUFeatures(&cpu);
  const char *present = (const char *)&cpu;
  for (size_t i = 0; i < sizeof cpu; i++) {
    if (!(mask[i] & 1) && !present[i]) {
      return 1;
    }
  }
  return 0;
}

int checkCPUFeaturesOrExit(const char *mask, const char *message) {
  if (checkCPUFeatures(mask) != 0) {
    fprintf(stderr, "%s\n", message);
    exit(1);
  }
  return 0;
}
