/* The builder asks for these figures to lay out its progress report, and takes -1 for "unknown". */

long Java_com_oracle_svm_hosted_ProgressReporterCHelper_getPeakRSS0(void) { return -1; }

int Java_com_oracle_svm_hosted_ProgressReporterCHelper_getTerminalWindowColumns0(void) { return -1; }
