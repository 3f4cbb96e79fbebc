#include "nooverlap/model/verdicts.h"

Verdicts verdicts_new(int n) {
    return (Verdicts){n, NEW(Domain, n), NEW(Domain, n)};
}

Verdicts verdicts_copy(const Verdicts *verdicts) {
    return (Verdicts){verdicts->n, domains_copy(verdicts->kept, verdicts->n),
                      domains_copy(verdicts->rejected, verdicts->n)};
}

void verdicts_free(Verdicts *verdicts) {
    domains_free(verdicts->kept, verdicts->n);
    domains_free(verdicts->rejected, verdicts->n);
    *verdicts = (Verdicts){0};
}

Domain verdicts_open(const Verdicts *verdicts, const Unary *unary, int i) {
    Domain open = domain_difference(&unary->domains[i], &verdicts->kept[i]);
    domain_subtract(&open, &verdicts->rejected[i]);
    return open;
}

void progress_report(const Progress *progress, const Verdicts *so_far) {
    if (progress && progress->report)
        progress->report(progress->context, so_far);
}
