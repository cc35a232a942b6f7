/* The Binoth Les Houches Accord 2 (arXiv:1308.3462), in the library ewjets_blha. See docs/blha.md. */
#pragma once

#ifdef __cplusplus
extern "C" {
#endif

/* Writes the contract for an order file. ierr is 1 if every line was accepted, and 0 otherwise. */
void OLP_Order(const char* order_file, const char* contract_file, int* ierr);

/* Loads a contract. ierr is 1 on success, and 0 otherwise. */
void OLP_Start(const char* contract_file, int* ierr);

void OLP_Info(char olp_name[15], char olp_version[15], char message[255]);

/* ierr is 1 if the parameter was set, 2 if it is not an input and was ignored, and 0 for a bad value. */
void OLP_SetParameter(const char* name, const double* re, const double* im, int* ierr);

void OLP_PrintParameter(const char* file);

/* momenta holds E, px, py, pz, m for each leg, in GeV. A Loop gives rval = {double pole, single pole, finite part,
   Born}, and a Tree gives rval[0]. acc is 0; after a failure it is 1, rval[0] is NaN and the cause is on stderr. */
void OLP_EvalSubProcess2(const int* label, const double* momenta, const double* mu, double* rval, double* acc);

#ifdef __cplusplus
}
#endif
