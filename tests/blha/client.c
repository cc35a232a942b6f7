/* A generator's side of BLHA2: blha_client ORDER CONTRACT [NAME VALUE]...
   Each line of input is a label, the scale, the number of legs, and E px py pz for each leg.
   Each line of output is rval[0] to rval[3] and acc. */
#include <ewjets/blha.h>
#include <stdio.h>
#include <stdlib.h>

enum { most_legs = 6, numbers_per_leg = 5 };

static int read_momenta(int legs, double* momenta) {
    for (int leg = 0; leg < legs; ++leg) {
        double* p = momenta + numbers_per_leg * leg;
        if (leg == most_legs || scanf("%lf %lf %lf %lf", &p[0], &p[1], &p[2], &p[3]) != 4) {
            return 0;
        }
    }
    return 1;
}

int main(int argc, char** argv) {
    char name[15];
    char version[15];
    char message[255];
    OLP_Info(name, version, message);
    fprintf(stderr, "%s %s: %s\n", name, version, message);

    int status = 0;
    if (argc >= 3) {
        OLP_Order(argv[1], argv[2], &status);
    }
    if (status == 1) {
        OLP_Start(argv[2], &status);
    }
    for (int i = 3; status == 1 && i + 1 < argc; i += 2) {
        const double re = atof(argv[i + 1]);
        const double im = 0;
        OLP_SetParameter(argv[i], &re, &im, &status);
    }
    if (status != 1) {
        return 10 + status;
    }
    OLP_PrintParameter("parameters.txt");

    int label = 0;
    int legs = 0;
    double mu = 0;
    double momenta[numbers_per_leg * most_legs] = {0};
    while (scanf("%d %lf %d", &label, &mu, &legs) == 3 && read_momenta(legs, momenta)) {
        double rval[4] = {0};
        double acc = 0;
        OLP_EvalSubProcess2(&label, momenta, &mu, rval, &acc);
        printf("%.17g %.17g %.17g %.17g %g\n", rval[0], rval[1], rval[2], rval[3], acc);
    }
    return 0;
}
