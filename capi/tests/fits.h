/* What the tests of fits share. */
#ifndef FITS_H
#define FITS_H

#include "graphs.h"

/* A fit with its views. The caller frees the result. */
struct fit {
    ptg_fit_result *result;
    ptg_fit_certificate bounds;
    ptg_certificate edited;
    ptg_costs costs;
    ptg_fit_report report;
};

static inline struct fit views_of(ptg_fit_result *result) {
    struct fit f = {.result = result,
                    .bounds.size = sizeof f.bounds,
                    .edited.size = sizeof f.edited,
                    .costs.size = sizeof f.costs,
                    .report.size = sizeof f.report};
    SUCCEEDS(ptg_fit_result_view(result, &f.bounds, &f.edited));
    SUCCEEDS(ptg_fit_result_costs(result, &f.costs));
    SUCCEEDS(ptg_fit_result_report(result, &f.report));
    return f;
}

static inline struct fit fit_of(const ptg_csr *graph, ptg_class graph_class,
                                const ptg_fit_options *settings, const ptg_options *options) {
    ptg_fit_result *result;
    SUCCEEDS(ptg_fit(graph, graph_class, settings, options, &result));
    return views_of(result);
}

/* About a quarter of the pairs, with no pattern that a class would fit. */
static inline bool scattered(int u, int v, const void *unused) {
    return (void)unused, (u * v * 7 + (u + v) * (u + v)) % 31 < 8;
}

#endif
