/* libptg: recognises paired threshold graphs and six related classes, and finds
 * a member near any graph, with proofs that can be checked.
 *
 * A graph is paired threshold when positive weights w and a threshold T exist
 * such that u and v are adjacent exactly when w(u) + w(v) >= T and
 * |w(u) - w(v)| <= T. A vertex is light if it weighs less than T / 2, and heavy
 * otherwise. Listed by ascending weight, the vertices are a broom ordering. */
#ifndef PTG_H
#define PTG_H

#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* ---- The simple call ---------------------------------------------------- */

/*     const int32_t indptr[] = {0, 1, 3, 4}, indices[] = {1, 0, 2, 1};
 *     const ptg_csr path = {3, 4, indptr, indices, 32, 32};
 *     int32_t member;
 *     if (ptg_is_member(&path, PTG_PAIRED_THRESHOLD, NULL, &member) != PTG_OK)
 *         puts(ptg_last_error());
 */

/* An undirected graph on 0 .. vertex_count - 1, at most 2^30 vertices. The
 * neighbours of v are indices[indptr[v]] up to indices[indptr[v + 1]], in any
 * order. Every edge is stored in both directions. Loops and repeats are ignored. */
typedef struct ptg_csr {
    int64_t vertex_count;
    int64_t arc_count;    /* the length of indices */
    const void *indptr;   /* vertex_count + 1 entries, from 0 up to arc_count */
    const void *indices;  /* may be NULL if arc_count is 0 */
    int32_t indptr_bits;  /* 32 for int32_t, 64 for int64_t */
    int32_t indices_bits; /* likewise */
} ptg_csr;

typedef int32_t ptg_class;
enum {
    PTG_PAIRED_THRESHOLD = 0,
    PTG_THRESHOLD = 1,
    PTG_UNIT_INTERVAL = 2,
    PTG_INTERVAL = 3,
    PTG_CHORDAL = 4,
    PTG_SPLIT = 5,
    PTG_TRIVIALLY_PERFECT = 6
};

/* How PTG_PAIRED_THRESHOLD is decided. Both take O(n + m) time. */
enum {
    PTG_METHOD_LAYERS = 0,     /* by breadth-first search; the faster */
    PTG_METHOD_CLIQUE_PATH = 1 /* as published by Rong, Cao and Wang */
};

/* Start from PTG_OPTIONS_INIT. A NULL pointer to options means these defaults. */
typedef struct ptg_options {
    size_t size;
    int32_t threads; /* 0 for one per processor, up to 16; 1 starts no workers */
    int32_t method;
    /* If not NULL, the call polls this flag and returns PTG_ERROR_CANCELLED once
     * it is nonzero. Another thread or a signal handler may store to it. */
    const volatile int32_t *cancel;
} ptg_options;
#define PTG_OPTIONS_INIT {sizeof(ptg_options), 0, PTG_METHOD_LAYERS, NULL}

typedef int32_t ptg_status;           /* PTG_OK, or one of the errors below */
typedef struct ptg_result ptg_result; /* owns a certificate: see ptg_result_view */

/* Sets *member to 1 or 0, in O(n + m) time. It makes no certificate, and so is quicker. */
ptg_status ptg_is_member(const ptg_csr *graph, ptg_class graph_class, const ptg_options *options,
                         int32_t *member);

/* Decides with a certificate, which does not depend on the number of threads.
 * A paired threshold yes has threshold <= 2n + 1. */
ptg_status ptg_recognize(const ptg_csr *graph, ptg_class graph_class, const ptg_options *options,
                         ptg_result **result);

/* ---- Rules for every function ------------------------------------------- */

/*  - Any number of threads may call at once.
 *  - Arguments are borrowed for the call and never written, outputs aside.
 *    They must not change during it.
 *  - On failure an output handle is NULL, and ptg_last_error() says why.
 *  - A handle is an identifier, not an address. One that is NULL, freed or of
 *    the wrong kind gives PTG_ERROR_HANDLE, and freeing it does nothing.
 *  - In the child of a fork, calls return PTG_ERROR_FORKED at once and frees do
 *    nothing. Views taken before the fork stay readable.
 *  - All numbers in this header are pinned: later versions only add to them.
 *  - A struct that starts with a size may gain fields in a later version. Set size
 *    to its sizeof, even if the struct is an output. The library touches no byte
 *    past that size, and gives the fields that lie past it their default, zero. */

/* The macros give the version of this header, and the function that of the library. */
#define PTG_VERSION "0.3.0"
#define PTG_VERSION_MAJOR 0
#define PTG_VERSION_MINOR 3
#define PTG_VERSION_PATCH 0
#define PTG_VERSION_NUMBER (PTG_VERSION_MAJOR * 10000 + PTG_VERSION_MINOR * 100 + PTG_VERSION_PATCH)
const char *ptg_version(void);

/* Arrays with their number of elements. */
typedef struct ptg_int32s {
    const int32_t *data;
    int64_t length;
} ptg_int32s;

typedef struct ptg_int64s {
    const int64_t *data;
    int64_t length;
} ptg_int64s;

typedef struct ptg_doubles {
    const double *data;
    int64_t length;
} ptg_doubles;

typedef struct ptg_strings {
    const char *const *data;
    int64_t length;
} ptg_strings;

/* ---- Errors ------------------------------------------------------------- */

enum {
    PTG_OK = 0,
    PTG_ERROR_ARGUMENT = 1,   /* a NULL pointer, an unknown class, a bad number */
    PTG_ERROR_MALFORMED = 2,  /* the arrays or the text are not a graph */
    PTG_ERROR_ASYMMETRIC = 3, /* an arc has no reverse */
    PTG_ERROR_LIMIT = 4,      /* past a limit stated here */
    PTG_ERROR_REJECTED = 5,   /* a certificate or other claim does not hold */
    PTG_ERROR_MEMORY = 6,     /* out of memory; the library stays usable */
    PTG_ERROR_CANCELLED = 7,
    PTG_ERROR_HANDLE = 8,
    PTG_ERROR_FORKED = 9,
    PTG_ERROR_INTERNAL = 10 /* a bug in libptg; please report it */
};

/* The message of the calling thread's last failure, never NULL. It and the two
 * arrays below are valid until that thread fails again or ends. */
const char *ptg_last_error(void);

/* The vertices that the message names as "vertex N", in order, and the byte at which
 * each N starts. With these a caller can put its own labels into the message. */
ptg_int32s ptg_last_error_vertices(void);
ptg_int32s ptg_last_error_offsets(void);

/* ---- Certificates ------------------------------------------------------- */

/* Lists of vertices: list i runs from vertices.data[starts.data[i]] up to
 * vertices.data[starts.data[i + 1]]. With no list, starts has length 0 or 1. */
typedef struct ptg_groups {
    ptg_int64s starts;
    ptg_int32s vertices;
} ptg_groups;

/* The proof of a verdict. A no fills the last three fields. A yes fills these,
 * and leaves the rest zero:
 *
 *   PAIRED_THRESHOLD   ordering (a broom ordering), light_count, weights, threshold
 *   THRESHOLD          ordering (a creation sequence), weights, threshold
 *   UNIT_INTERVAL      ordering (an umbrella ordering), weights, threshold
 *   INTERVAL           left, right, cliques (a clique path)
 *   CHORDAL            ordering (an elimination ordering), cliques, colors, independent
 *   SPLIT              independent (the other vertices are a clique)
 *   TRIVIALLY_PERFECT  parents
 */
typedef struct ptg_certificate {
    size_t size;
    ptg_class graph_class;
    int32_t member; /* 1 or 0 */

    ptg_int32s ordering;
    int64_t light_count; /* how many vertices at the start of ordering are light */

    /* Positive weights, by vertex. Two vertices are adjacent when
     *   PAIRED_THRESHOLD  their sum reaches threshold and their difference does not exceed it
     *   THRESHOLD         their sum reaches threshold
     *   UNIT_INTERVAL     their intervals [weight, weight + threshold] meet
     * In a creation sequence, a vertex that weighs half of threshold or more is
     * adjacent to all before it, and any other to none. */
    ptg_int64s weights;
    int64_t threshold;

    ptg_int32s left, right; /* by vertex, the first and last of the cliques that hold it */
    ptg_groups cliques;     /* the maximal cliques */
    ptg_groups layers;      /* see ptg_decompose */
    ptg_int32s colors;      /* by vertex and from 0, a colouring with the fewest colours */
    ptg_int32s independent; /* an independent set; for CHORDAL, a largest one */
    ptg_int32s parents;     /* by vertex, -1 at a root; adjacent means ancestor and descendant */

    /* The vertices of a minimal induced non-member and its name, which is "" if
     * it has none. A hole ("C4", "C5", ...) is in cycle order, and any other
     * named graph is in the order of ptg_graph_from_obstruction. For INTERVAL the
     * name may be "asteroidal triple": then path i joins vertices i and
     * (i + 1) % 3, and avoids the third and its neighbours. */
    const char *obstruction_name;
    ptg_int32s obstruction;
    ptg_groups paths;
} ptg_certificate;

/* The arrays of a view live until the result is freed. */
ptg_status ptg_result_view(const ptg_result *result, ptg_certificate *view);
void ptg_result_free(ptg_result *result);

/* Checks a certificate from any source. It shares no graph code with the
 * recognisers, not even to read the arrays. Every field that is not zero or empty
 * is checked, or refused as not belonging to the class and verdict.
 *   PTG_ERROR_REJECTED  it is wrong, and the message names the field
 *   PTG_ERROR_LIMIT     it is too large to check: an unnamed obstruction needs
 *                       an exhaustive search, of at most 64 vertices and 2^24 steps
 * That search aside, it takes O(n log n + m) time. */
ptg_status ptg_verify(const ptg_csr *graph, const ptg_certificate *certificate,
                      const ptg_options *options);

/* ---- Fitting ------------------------------------------------------------ */

/* How far a fit has come. Start it at {0, -1}. The search stores to it from its own
 * threads, so until ptg_fit returns, read it only with ptg_fit_progress_read. */
typedef struct ptg_fit_progress {
    double done;        /* the share of the work, from 0 up to 1 on success */
    int64_t edit_count; /* the least cost so far, rounded up, or -1 before the first fit */
} ptg_fit_progress;

/* Reads each field atomically, from any thread or signal handler. NULL gives {0, -1}. */
ptg_fit_progress ptg_fit_progress_read(const ptg_fit_progress *progress);

/* Start from PTG_FIT_OPTIONS_INIT. A NULL pointer to these means the defaults. */
typedef struct ptg_fit_options {
    size_t size;
    /* Multiplies the work, by at most 10^6; 0 stands for 1. It counts steps, not seconds: unless
     * it stops early, the same data, effort and seed give the same fit on any number of threads. */
    double effort;
    uint64_t seed;
    ptg_fit_progress *progress; /* may be NULL */
    /* If not 0, the call returns its best so far after about so many seconds, unless the
     * effort is spent first. Reading the data and making the result cannot be cut short. */
    double time_limit;
    /* Like ptg_options.cancel, but the call succeeds with its best so far. May be NULL. */
    const volatile int32_t *stop;
} ptg_fit_options;
#define PTG_FIT_OPTIONS_INIT {sizeof(ptg_fit_options), 1, 0, NULL, 0, NULL}

/* Bounds on how many pairs of vertices must change to put a graph in a class. It
 * goes with a ptg_certificate, the yes of the edited graph, which names the class. */
typedef struct ptg_fit_certificate {
    size_t size;
    int32_t optimal; /* 1 if the bounds meet; if 0, the edits may still be the fewest */

    /* The upper bound. Pair i of a list is at data[2 * i] and data[2 * i + 1]. */
    int64_t edit_count; /* the pairs in added and removed together */
    ptg_int32s added, removed;

    /* The lower bound: minimal non-members in the graph as it was given. No two share
     * a pair of vertices, so each needs an edit of its own. Each is ordered and named
     * like the obstruction of a ptg_certificate. */
    int64_t lower_bound; /* the number of obstructions */
    ptg_groups obstructions;
    ptg_strings obstruction_names;
} ptg_fit_certificate;

/* Finds a member that differs from the graph in as few pairs as the search can, in
 * O(n + m) memory. The class is PTG_PAIRED_THRESHOLD, PTG_UNIT_INTERVAL or
 * PTG_THRESHOLD. Each edit comes as u < v, and each list in ascending order. */
typedef struct ptg_fit_result ptg_fit_result;
ptg_status ptg_fit(const ptg_csr *graph, ptg_class graph_class, const ptg_fit_options *fit_options,
                   const ptg_options *options, ptg_fit_result **result);

/* The arrays and strings of both views live until the result is freed. */
ptg_status ptg_fit_result_view(const ptg_fit_result *result, ptg_fit_certificate *fit,
                               ptg_certificate *edited);
void ptg_fit_result_free(ptg_fit_result *result);

/* Checks both bounds of a fit from any source, with no code of the search.
 * It fails as ptg_verify does. */
ptg_status ptg_verify_fit(const ptg_csr *graph, const ptg_fit_certificate *fit,
                          const ptg_certificate *edited, const ptg_options *options);

/* ---- Fitting strengths, gaps and two modes ------------------------------ */

/* A graph with what else was observed of its pairs. With every other field zero it is a
 * plain graph. Joining a pair scores strength / cutoff - 1, rounded to a millionth with
 * halves away from zero, or 0 if the pair is unobserved or within a mode. A member's cost
 * is the positive scores that it leaves out and the negative ones that it takes in,
 * without their signs. For a plain graph that is its number of edits. */
typedef struct ptg_data {
    size_t size;
    ptg_csr graph;
    /* One for each entry of the graph's indices, the same in both directions: finite and of
     * either sign, or NaN for an unobserved pair. NULL means 1 each. Other pairs have 0. */
    ptg_doubles strengths;
    double cutoff;         /* positive; 0 stands for half the mean of the positive strengths */
    ptg_int32s unobserved; /* pairs of which nothing is known, even if the graph has them */
    ptg_int32s rows;       /* if not NULL, one of two modes; no edge may lie within a mode */
} ptg_data;

/* Where a search begins. At most one field may be set, and a NULL pointer sets neither. */
typedef struct ptg_fit_start {
    size_t size;
    /* A yes on the same vertices, such as an earlier fit's. The fit costs no more than it does. */
    const ptg_certificate *member;
    /* Every vertex once. It takes the place of the search: the fit is the cheapest member
     * whose weights rise along it. The bound is still on all members. */
    ptg_int32s order;
} ptg_fit_start;

/* ptg_fit for any data: finds a member of as low a cost as the search can, in memory linear
 * in the vertices and the listed pairs. The edits are from the observed pairs of positive
 * strength. Only data that score like a plain graph get obstructions. Scores that add up to
 * 2^53 millionths are a PTG_ERROR_LIMIT. */
ptg_status ptg_fit_data(const ptg_data *data, ptg_class graph_class, const ptg_fit_start *start,
                        const ptg_fit_options *fit_options, const ptg_options *options,
                        ptg_fit_result **result);

/* What strengths are taken for. */
enum {
    PTG_KIND_DETECT = 0,   /* the first of these that every strength is */
    PTG_KIND_PRESENCE = 1, /* 0 or 1 */
    PTG_KIND_COUNTS = 2,   /* whole and not negative */
    PTG_KIND_MEASUREMENTS = 3
};

/* ptg_fit_data at the cutoff that makes the data most likely, given that strengths have one
 * mean inside the member and another outside. The data must have no cutoff of their own.
 * The choice of the cutoff is a search, and has no proof. */
ptg_status ptg_estimate(const ptg_data *data, int32_t kind, ptg_class graph_class,
                        const ptg_fit_start *start, const ptg_fit_options *fit_options,
                        const ptg_options *options, ptg_fit_result **result);

/* Bounds on what the cheapest member costs. */
typedef struct ptg_costs {
    size_t size;
    double cutoff;
    int64_t unit;   /* cost and bound count in parts, of which so many make 1 */
    int64_t cost;   /* of the fit's member */
    int64_t bound;  /* no member of its class costs less */
    int32_t proved; /* 1 if they meet; if 0, the cost may still be the least */

    /* The bound's proof, unless the obstructions are. Only the second array names vertices. */
    ptg_int64s proof_numbers;
    ptg_int32s proof_vertices;

    /* By vertex, the member's pairs that are unobserved or within a mode, and so are no
     * edits. It is empty if there is no such pair. */
    ptg_int32s filled;
} ptg_costs;

enum {
    PTG_STOPPED_PROVED = 0, /* the cost met its bound */
    PTG_STOPPED_EFFORT = 1,
    PTG_STOPPED_TIME_LIMIT = 2,
    PTG_STOPPED_REQUEST = 3 /* by ptg_fit_options.stop */
};

/* What a search says of itself. It is no part of the proof. */
typedef struct ptg_fit_report {
    size_t size;
    int32_t stopped;

    /* The rest are zero unless the fit is that of ptg_estimate. */
    int32_t kind;
    double inside, outside; /* the mean strength of the observed pairs that are joined, and not */
    /* NaN unless the kind is presence. A graph that is drawn uniformly from those with as
     * many edges saves s bits with a probability of at most 2^-s. */
    double bits_saved;
} ptg_fit_report;

/* Every fit has both, that of ptg_fit too. The arrays live until the result is freed. */
ptg_status ptg_fit_result_costs(const ptg_fit_result *result, ptg_costs *costs);
ptg_status ptg_fit_result_report(const ptg_fit_result *result, ptg_fit_report *report);

/* ptg_verify_fit for any data, which checks the cost and its bound too. The data come from
 * the caller, but for the cutoff: if the data have none, it is that of the costs. */
ptg_status ptg_verify_costs(const ptg_data *data, const ptg_fit_certificate *fit,
                            const ptg_certificate *edited, const ptg_costs *costs,
                            const ptg_options *options);

/* ---- Repeating a fit ---------------------------------------------------- */

/* A fit that is to be repeated many times, without its bounds, one run to a thread. A run
 * depends on the study and on its own number alone, so calls on different machines can share
 * the runs. Their numbers must be below 2^20. Start from zeros, and set size. */
typedef struct ptg_study {
    size_t size;
    const ptg_data *data;          /* with the cutoff of the fit */
    const ptg_certificate *fitted; /* the fit's yes, which gives the class too */
    ptg_int32s order;              /* if not NULL, every run keeps it, as in ptg_fit_start */
    int32_t estimated;             /* the kind of an estimate, or 0 for a fit */
    double effort;                 /* of each run; 0 stands for 0.1 */
    uint64_t seed;
    int64_t *runs_done; /* if not NULL, a call stores its progress here, atomically */
} ptg_study;

/* What random networks keep, besides the modes, the unobserved pairs, and the strengths,
 * which they shuffle over their edges. */
enum { PTG_NULL_DEGREES = 0, PTG_NULL_DENSITY = 1 /* only the number of edges */ };

/* Writes the costs of count runs, from number first on. Run 0 fits the network itself, and each
 * other a random one. The share of the runs 0 to k that cost no more than run 0 is a p-value.
 * The runs of an estimate choose their own cutoffs, and give the negative log-likelihood. */
ptg_status ptg_study_null_costs(const ptg_study *study, int32_t null_model, int64_t first,
                                const ptg_options *options, double *costs, int64_t count);

/* Fits again, each time with a random tenth of the pairs unobserved. For each run from number
 * first on, it writes vertex_count weights and then their threshold: length numbers in all. */
ptg_status ptg_study_refit(const ptg_study *study, int64_t first, const ptg_options *options,
                           int64_t *members, int64_t length);

/* Sums up the members that ptg_study_refit wrote. */
typedef struct ptg_stability ptg_stability;
ptg_status ptg_study_stability(const ptg_study *study, ptg_int64s members,
                               const ptg_options *options, ptg_stability **stability);

typedef struct ptg_agreement {
    size_t size;
    ptg_int32s core, periphery; /* by vertex, how many runs give it that role */
    /* By vertex, the positions between which nine tenths of the runs put it and its twins,
     * once they are aligned with the fit. A run that isolates it does not count. */
    ptg_int32s first, last;
    /* The pairs that some run joins, none within a mode, and for each how many runs do. */
    ptg_int32s pairs, joined;
} ptg_agreement;

/* The arrays of a view live until the stability is freed. */
ptg_status ptg_stability_view(const ptg_stability *stability, ptg_agreement *view);
void ptg_stability_free(ptg_stability *stability);

/* A vertex's role depends on the member's graph and not on its weights, so twins share it.
 * A unit interval graph has neither a core nor a periphery. */
enum {
    PTG_ROLE_NEITHER = 0,
    PTG_ROLE_CORE = 1,     /* the periphery's neighbours, which are all joined to each other */
    PTG_ROLE_PERIPHERY = 2 /* has an edge, can be light, and cannot trade places with a heavy one */
};

/* Describes the member of a yes that has weights, such as a fit's, in O(n) time. Each array
 * needs room for as many entries as there are weights, and is by vertex. Components are numbered
 * from 0 by falling size. *light_count vertices are light, and none in a unit interval yes. */
ptg_status ptg_roles(const ptg_certificate *yes, const ptg_options *options, int32_t *roles,
                     int32_t *components, int32_t *degrees, int64_t *light_count);

/* ---- More ways to a verdict --------------------------------------------- */

/* Checks that ordering is a broom ordering with light_count light vertices
 * (-1 for as many as can be), and completes it with weights.
 * PTG_ERROR_REJECTED names the condition that fails, and where. */
ptg_status ptg_certify_ordering(const ptg_csr *graph, ptg_int32s ordering, int64_t light_count,
                                const ptg_options *options, ptg_result **result);

/* The same for a paired threshold partition, given by its light vertices. */
ptg_status ptg_certify_partition(const ptg_csr *graph, ptg_int32s light, const ptg_options *options,
                                 ptg_result **result);

/* Like ptg_recognize for PTG_PAIRED_THRESHOLD, but a yes holds more:
 *  - its partition is canonical: no further vertex can become light;
 *  - cliques are a clique path that starts with the light vertices' cliques,
 *    and left and right each vertex's first and last clique;
 *  - layers are the distance decomposition: first the light vertices with their
 *    neighbours, a threshold graph, then the cliques at distance 1, 2, ... from
 *    it. Vertices that cannot reach it are in no layer.
 * ptg_verify checks all three: a certificate with layers claims the first too. */
ptg_status ptg_decompose(const ptg_csr *graph, const ptg_options *options, ptg_result **result);

/* Decides each line of a text in graph6 or sparse6, and writes one byte per line.
 * *line_count is the number of lines decided, after a failure too: the bad line is
 * then the next one. More lines than capacity are a PTG_ERROR_ARGUMENT. */
enum { PTG_LINE_NO = 0, PTG_LINE_YES = 1, PTG_LINE_BLANK = 2 /* or only a header */ };
ptg_status ptg_classify_graph6(const char *text, int64_t length, ptg_class graph_class,
                               const ptg_options *options, uint8_t *verdicts, int64_t capacity,
                               int64_t *line_count);

/* ---- Weights ------------------------------------------------------------ */

enum {
    PTG_NUMBER_INT64 = 0,  /* int64_t */
    PTG_NUMBER_DOUBLE = 1, /* double, standing for its exact binary value */
    PTG_NUMBER_TEXT = 2    /* const char *: "7", "22/7" or "3.25", of up to 4000 digits a part */
};

/* Positive weights and two positive thresholds. Two vertices are adjacent when
 * their sum reaches the first and their difference does not exceed the second.
 * All arithmetic is exact. */
typedef struct ptg_weighting {
    int64_t vertex_count;
    int32_t number_type;
    const void *weights;    /* vertex_count numbers */
    const void *thresholds; /* two numbers */
} ptg_weighting;

/* Owns a weighting of PTG_NUMBER_TEXT, each number "p" or "p/q" in lowest terms.
 * The strings of a view live until it is freed. */
typedef struct ptg_rationals ptg_rationals;
ptg_status ptg_rationals_view(const ptg_rationals *rationals, ptg_weighting *view);
void ptg_rationals_free(ptg_rationals *rationals);

/* Checks that a weighting gives exactly this graph, in O(n log n + m) time.
 * PTG_ERROR_REJECTED names a wrong pair. */
ptg_status ptg_verify_weights(const ptg_csr *graph, const ptg_weighting *weighting,
                              const ptg_options *options);

/* Finds positive weights that give the same graph with two other thresholds, written
 * as for PTG_NUMBER_TEXT. Pass the same number twice to get weights with one threshold.
 * A weight that would be too long for PTG_NUMBER_TEXT is a PTG_ERROR_LIMIT. */
ptg_status ptg_rescale_weights(const ptg_weighting *weighting, const char *sum_threshold,
                               const char *difference_threshold, const ptg_options *options,
                               ptg_rationals **rescaled);

/* The weights of Rong, Cao and Wang's formula, with threshold 2n^2, for a broom
 * ordering as in ptg_certify_ordering. At most 1000 vertices: the denominators
 * grow exponentially. */
ptg_status ptg_published_weights(const ptg_csr *graph, ptg_int32s ordering, int64_t light_count,
                                 const ptg_options *options, ptg_rationals **weights);

/* Writes the threshold and vertex_count weights of a random member that has
 * light_count light vertices. A heavy vertex has about 2 * density heavy neighbours:
 * density is the mean number of heavy weights in a range as long as the threshold.
 * The same seed gives the same weights. */
ptg_status ptg_random_weights(int64_t vertex_count, int64_t light_count, double density,
                              uint64_t seed, int64_t *weights, int64_t *threshold);

/* Writes the threshold and 5k weights of the member that has k nested intervals
 * in every layout as intervals: v_1 .. v_k, and then u_1 .. u_4k. */
ptg_status ptg_nested_weights(int64_t k, int64_t *weights, int64_t *threshold);

/* ---- A member from its weights alone ------------------------------------ */

/* A model answers questions about the graph of a weighting and never lists its edges.
 * It takes O(n) memory, and O(n) time to make, or O(n log n) steps for PTG_NUMBER_TEXT. */
typedef struct ptg_model ptg_model;
ptg_status ptg_model_from_weights(const ptg_weighting *weighting, const ptg_options *options,
                                  ptg_model **model);

/* The model of a yes that has weights. Those of PTG_THRESHOLD and PTG_UNIT_INTERVAL
 * meet one condition, and are changed if the other would remove an edge. */
ptg_status ptg_model_from_certificate(const ptg_certificate *yes, const ptg_options *options,
                                      ptg_model **model);

typedef struct ptg_model_answers {
    size_t size;
    int64_t vertex_count, edge_count;
    ptg_groups components; /* in order of weight, as are the vertices of each */

    /* A clique, and by vertex and from 0 a colouring with as many colours. */
    ptg_int32s max_clique, colors;
    /* An independent set, and a partition of the vertices into as many cliques.
     * In both pairs, each proves the other optimal. */
    ptg_int32s max_independent_set;
    ptg_groups clique_cover;

    /* Weights that give the graph under both conditions. After ptg_model_from_weights,
     * whose caller has them, these two fields are zero. */
    ptg_int64s weights;
    int64_t threshold;
} ptg_model_answers;

/* The arrays of a view live until the model is freed. */
ptg_status ptg_model_view(const ptg_model *model, ptg_model_answers *view);
void ptg_model_free(ptg_model *model);

/* These two take O(1) time. The distance is -1 if no path joins the vertices. */
ptg_status ptg_model_degree(const ptg_model *model, int64_t v, int64_t *degree);
ptg_status ptg_model_distance(const ptg_model *model, int64_t u, int64_t v, int64_t *distance);

/* Writes the neighbours of v by ascending weight. capacity must be its degree or more. */
ptg_status ptg_model_neighbors(const ptg_model *model, int64_t v, int32_t *neighbors,
                               int64_t capacity, int64_t *count);

/* Writes the number of automorphisms as a string in base 10 or 16, for which a capacity
 * of 10 * vertex_count + 2 bytes is always enough. It may have at most 2^25 bits, as it
 * does on up to 1.7 million vertices. Near that limit base 10 takes some seconds more,
 * which cannot be cancelled. */
ptg_status ptg_model_automorphism_count(const ptg_model *model, int32_t base,
                                        const ptg_options *options, char *digits, int64_t capacity);

/* A model of the same graph, with positive integer weights and the least threshold that
 * such weights allow. At most 50000 vertices: the time can grow with n^2. */
ptg_status ptg_model_smallest(const ptg_model *model, const ptg_options *options,
                              ptg_model **smallest);

/* ---- Making graphs ------------------------------------------------------ */

/* Owns a graph with 64-bit indptr and 32-bit indices. The arrays of a view live
 * until it is freed. */
typedef struct ptg_graph ptg_graph;
ptg_status ptg_graph_view(const ptg_graph *graph, ptg_csr *view);
void ptg_graph_free(ptg_graph *graph);

/* Edge i joins sources[i] and targets[i], which are from 0 to vertex_count - 1. */
typedef struct ptg_edges {
    int64_t vertex_count;
    int64_t edge_count;
    const void *sources;
    const void *targets;
    int32_t bits; /* of both: 32 for int32_t, 64 for int64_t */
} ptg_edges;

/* The graph of some edges, with sorted rows. An edge may be given in either
 * direction or both. Loops and repeats are dropped. */
ptg_status ptg_graph_from_edges(const ptg_edges *edges, const ptg_options *options,
                                ptg_graph **graph);

/* The same with a strength for each pair. Repeats add up, but a pair listed once in
 * each direction with one value is one tie; fractions that agree to six digits are one
 * value. A pair whose strength comes to zero is dropped. NaN means unobserved: it adds
 * nothing, and a pair with no other strength keeps it. Infinite strengths and sums are
 * refused. */
ptg_status ptg_graph_from_ties(const ptg_edges *ties, const ptg_doubles *strengths,
                               const ptg_options *options, ptg_graph **graph);

/* The same for the entries of a symmetric matrix. Those in one place add up, and each
 * place must then have one value with its mirror image, or it is PTG_ERROR_ASYMMETRIC. */
ptg_status ptg_graph_from_entries(const ptg_edges *places, const ptg_doubles *entries,
                                  const ptg_options *options, ptg_graph **graph);

/* The strength of each entry of the graph's indices; data is NULL if it has none. An
 * unobserved pair is such an entry, which a function without strengths takes for an edge. */
ptg_status ptg_graph_strengths(const ptg_graph *graph, ptg_doubles *view);

/* The graph of a weighting, with sorted rows, in O(n log n + m) time. */
ptg_status ptg_graph_from_weights(const ptg_weighting *weighting, const ptg_options *options,
                                  ptg_graph **graph);

/* The graph of one line of graph6 or sparse6. A loop is stored once, and a
 * repeated edge as often as it occurs. */
ptg_status ptg_graph_from_graph6(const char *line, int64_t length, const ptg_options *options,
                                 ptg_graph **graph);

/* The graph that a name of an obstruction stands for, such as "net" or "C7". */
ptg_status ptg_graph_from_obstruction(const char *name, ptg_graph **graph);

/* The names of the minimal graphs that are not paired threshold, cycles
 * aside: static strings from index 0, and NULL past the last. */
ptg_status ptg_obstruction_name(int64_t index, const char **name);

/* ---- Reading text ------------------------------------------------------- */

/* Every reader splits text by this grammar:
 *  - The text is UTF-8, with or without a byte-order mark. A line ends in LF or CR LF.
 *  - A line whose first character after white space is one of comments is ignored.
 *    If # is among them, a # with white space on both sides also ends a row.
 *  - Any other line is a row of up to 16 MiB, cut into cells at each delimiter, or else
 *    at each run of white space. Cells are trimmed, and a row of empty cells is ignored.
 *  - A cell that starts with " runs to the next single ", and "" in it is one ". With a
 *    delimiter it may hold line ends. Without one, single and curly quotation marks work
 *    too where they pair up, and a third or later cell that starts with { runs to the
 *    end of the line. no_quotes turns all of this off.
 *  - A number is decimal, with a point or a comma and any exponent, Fortran's too, or
 *    is inf, true or false.
 * The last three formats have comments of their own, and their vertex v is v - 1 here. */
enum {
    /* A row for each edge, or with one end for a vertex alone. Vertices are numbered in
     * order of first appearance. Copies of the header are dropped, unless it is all
     * numbers. Past width, a row may have only a number or attributes. */
    PTG_FORMAT_EDGE_LIST = 0,
    /* A row for each vertex, in which a zero or empty cell is no edge. The header may lack
     * the corner. With one mode, rows and columns are matched by name if both have names,
     * and the diagonal may hold - or x, or NA throughout. With two, a side without names
     * beside one with them gets empty ones. */
    PTG_FORMAT_MATRIX = 1,
    /* By coordinates or an array. Entries that sum to zero are no edge. A rectangular
     * matrix has two modes. The banner may be missing, and the size in the last comment. */
    PTG_FORMAT_MATRIX_MARKET = 2,
    PTG_FORMAT_METIS = 3, /* "n m [fmt [ncon]]", then each vertex's neighbours on a line */
    PTG_FORMAT_DIMACS = 4 /* "p KIND n m", then "e u v [w]", "a u v [w]" or "u v" */
};

/* What becomes of strengths. A matrix's zero is never an edge. */
enum {
    PTG_STRENGTHS_IGNORE = 0,     /* every listed pair is an edge */
    PTG_STRENGTHS_DROP_ZEROS = 1, /* a pair of strength zero is none */
    PTG_STRENGTHS_KEEP = 2        /* and the others need a finite number, or in a matrix NA */
};

/* Start from PTG_LAYOUT_INIT, a list of edges with white space between their ends, which a
 * NULL pointer means too. Columns count from 1, and 0 is always the default. */
typedef struct ptg_layout {
    size_t size;
    int32_t format;
    int32_t delimiter;    /* a Unicode code point */
    const char *comments; /* the characters that start a comment line, or NULL */
    int64_t skip_lines;
    int32_t no_quotes;
    int32_t header;    /* 1 if the first row of an edge list or matrix names the columns */
    int32_t two_modes; /* 1 if sources and targets, or rows and columns, are different vertices */
    int32_t directed;  /* 1 if the rows of an edge list are arcs */
    int64_t width;     /* cells in a row; by default as in the first; -1 for any, in an edge list */
    int64_t source_column;   /* by default 1; in a matrix, that of the rows' names, or none */
    int64_t target_column;   /* by default 2 */
    int64_t strength_column; /* of an edge list; by default none */
    int32_t strengths;
    /* If not NULL, the call now and then stores here, atomically, the offset it has reached. */
    int64_t *progress;
} ptg_layout;
#define PTG_LAYOUT_INIT {sizeof(ptg_layout), 0, 0, NULL, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, NULL}

/* Word i is the string at text + starts[i]. Its zero byte is just before starts[i + 1]. */
typedef struct ptg_words {
    int64_t count;
    const uint8_t *text;
    const int64_t *starts;
} ptg_words;

/* The rows of some kind. */
typedef struct ptg_tally {
    int64_t count;
    int64_t first_line;
} ptg_tally;

/* What the listed pairs stand for. */
enum {
    PTG_PAIRS_EDGES = 0,
    PTG_PAIRS_ARCS = 1,        /* the text is directed */
    PTG_PAIRS_ENTRIES = 2,     /* of a whole matrix, which may not be symmetric */
    PTG_PAIRS_HALF_ENTRIES = 3 /* of a symmetric matrix, which imply their mirror images */
};

/* What a text lists, loops and repeats too, in its order. */
typedef struct ptg_network_fields {
    size_t size;
    ptg_edges edges; /* of 32 bits, ready for ptg_graph_from_edges */
    int32_t pairs;
    int32_t strengths_vary;  /* 1 if two pairs have different strengths, zeros aside */
    const double *strengths; /* of each pair; NULL unless they are kept */
    const int32_t *lines;    /* of each pair; NULL unless they are arcs or entries */
    int64_t row_count;       /* with two modes, the vertices below this are the first; else -1 */
    ptg_words names;         /* of each vertex; none if the text only numbers them */
    const int64_t *integers; /* the names' values if each is a plain integer, unlike 007; or NULL */
    ptg_tally declared;      /* the edges that METIS or DIMACS declares, and the line that does */
    ptg_tally zeros;         /* pairs of strength zero, dropped or not, other than a matrix's */
    ptg_tally lone_vertices; /* rows of an edge list with only one end */
    ptg_tally long_rows;     /* rows of an edge list with a number or attributes past width */
    ptg_tally headers;       /* copies of the header among the edges */
} ptg_network_fields;

/* Reads a text of the stated layout, in linear time and memory. It guesses nothing: a row
 * that does not fit is a PTG_ERROR_MALFORMED that names its line. The arrays of a view
 * live until the network is freed. */
typedef struct ptg_network ptg_network;
ptg_status ptg_read(const char *text, int64_t length, const ptg_layout *layout,
                    const ptg_options *options, ptg_network **network);
ptg_status ptg_network_view(const ptg_network *network, ptg_network_fields *view);
void ptg_network_free(ptg_network *network);

/* A text's rows, with each cell as the number of its word. */
typedef struct ptg_table_fields {
    size_t size;
    ptg_words words;       /* the distinct words, in order of first appearance */
    const double *numbers; /* the value of each word, or NaN */
    ptg_int32s cells;      /* row r is from cells.data[starts.data[r]] up to the next row */
    ptg_int64s starts;
    ptg_int32s lines; /* on which each row starts */
} ptg_table_fields;

/* Splits the first most_columns cells of the first most_rows rows, or all for 0, by the layout's
 * delimiter, comments, skip_lines and no_quotes. It is for choosing a layout, and for formats
 * that ptg_read does not know. The arrays of a view live until the table is freed. */
typedef struct ptg_table ptg_table;
ptg_status ptg_split(const char *text, int64_t length, const ptg_layout *layout, int64_t most_rows,
                     int64_t most_columns, const ptg_options *options, ptg_table **table);
ptg_status ptg_table_view(const ptg_table *table, ptg_table_fields *view);
void ptg_table_free(ptg_table *table);

/* ---- Isomorphism -------------------------------------------------------- */

/* These take O(n + m) time. A graph that is not paired threshold is a
 * PTG_ERROR_REJECTED. The message names the graph and its obstruction, and
 * ptg_last_error_vertices has the obstruction's vertices, ordered as in a certificate.
 * For a hole of more than 100 vertices it has none: call ptg_recognize. */

typedef struct ptg_bytes {
    const uint8_t *data;
    int64_t length;
} ptg_bytes;

/* Owns a code, which is equal exactly for isomorphic graphs, and a broom ordering:
 * renaming each vertex to its position makes isomorphic graphs equal. Codes may be
 * stored, and their first byte is the version of their format. The arrays of a
 * view live until the form is freed. */
typedef struct ptg_canonical_form ptg_canonical_form;
ptg_status ptg_canonicalize(const ptg_csr *graph, const ptg_options *options,
                            ptg_canonical_form **form);
ptg_status ptg_canonical_form_view(const ptg_canonical_form *form, ptg_bytes *code,
                                   ptg_int32s *ordering);
void ptg_canonical_form_free(ptg_canonical_form *form);

/* Sets *exists to 1 or 0. If 1, vertex v of first is vertex mapping[v] of second.
 * mapping needs room for the vertices of first. */
ptg_status ptg_find_isomorphism(const ptg_csr *first, const ptg_csr *second,
                                const ptg_options *options, int32_t *exists, int32_t *mapping);

/* ---- Counting, listing and sampling ------------------------------------- */

/* These are about the paired threshold graphs on vertex_count vertices, up to
 * isomorphism: all of them if connected is 0, the connected ones if it is 1. The
 * graph with no vertices is not connected. A graph that they give is numbered in
 * its canonical ordering, with ascending weights and a threshold <= 2n + 1. */

/* Writes their number as a decimal string, for which a capacity of
 * vertex_count + 2 bytes is always enough. At most 5000 vertices. */
ptg_status ptg_count_members(int64_t vertex_count, int32_t connected, const ptg_options *options,
                             char *digits, int64_t capacity);

/* A cursor over a list that has each of them once. It takes O(n) memory, for at most
 * 10000 vertices. To share out the work, split the list into disjoint shards and ask
 * for one, counting from 0. Shard 0 of 1 is the whole list; shards = 0 stands for 1. */
typedef struct ptg_listing ptg_listing;
ptg_status ptg_list_members(int64_t vertex_count, int32_t connected, int64_t shard, int64_t shards,
                            ptg_listing **listing);
void ptg_listing_free(ptg_listing *listing);

/* The next three functions move the cursor, and may be mixed. The last argument gets
 * how much was delivered, even after a failure, and 0 at the end of the list. If
 * several threads call on one listing, they wait for each other. */

/* Writes as many whole lines of graph6 as fit, with no terminator. One line takes
 * at most n * n / 12 + 8 bytes. */
ptg_status ptg_listing_next_graph6(ptg_listing *listing, const ptg_options *options, char *text,
                                   int64_t capacity, int64_t *length);

/* Writes up to capacity members. Member k has thresholds[k], and the n weights
 * from weights[k * n]. */
ptg_status ptg_listing_next_weights(ptg_listing *listing, const ptg_options *options,
                                    int64_t *weights, int64_t *thresholds, int64_t capacity,
                                    int64_t *count);

/* Counts the members that are left. For a whole list, ptg_count_members is far quicker. */
ptg_status ptg_listing_count_rest(ptg_listing *listing, const ptg_options *options, int64_t *count);

/* Writes the threshold and vertex_count weights of one of them, each equally
 * likely, in expected O(n) time. The same seed gives the same weights. */
ptg_status ptg_uniform_weights(int64_t vertex_count, int32_t connected, uint64_t seed,
                               const ptg_options *options, int64_t *weights, int64_t *threshold);

/* The graph of those weights, with sorted rows. It has on the order of n^1.5 edges.
 * If they cannot fit in memory, that is a PTG_ERROR_MEMORY before the work starts. */
ptg_status ptg_uniform_graph(int64_t vertex_count, int32_t connected, uint64_t seed,
                             const ptg_options *options, ptg_graph **graph);

/* The same graph as one line, written as by ptg_listing_next_graph6. At most 258047 vertices. */
ptg_status ptg_uniform_graph6(int64_t vertex_count, int32_t connected, uint64_t seed,
                              const ptg_options *options, char *text, int64_t capacity,
                              int64_t *length);

#ifdef __cplusplus
}
#endif

#endif
