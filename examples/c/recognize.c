/* Recognise a graph, and print the proof of the verdict.
 *
 *     cc recognize.c $(pkg-config --cflags --libs ptg)
 */
#include <inttypes.h>
#include <stdio.h>

#include <ptg.h>

int main(void) {
    /* A claw: vertex 0 is adjacent to 1, 2 and 3. */
    const int32_t indptr[] = {0, 3, 4, 5, 6};
    const int32_t indices[] = {1, 2, 3, 0, 0, 0};
    const ptg_csr claw = {.vertex_count = 4,
                          .arc_count = 6,
                          .indptr = indptr,
                          .indices = indices,
                          .indptr_bits = 32,
                          .indices_bits = 32};

    ptg_result *result;
    ptg_certificate proof = {.size = sizeof proof};
    if (ptg_recognize(&claw, PTG_PAIRED_THRESHOLD, NULL, &result) != PTG_OK ||
        ptg_result_view(result, &proof) != PTG_OK) {
        fprintf(stderr, "%s\n", ptg_last_error());
        ptg_result_free(result);
        return 1;
    }

    if (proof.member) {
        printf("yes: threshold %" PRId64 ", weights", proof.threshold);
        for (int64_t v = 0; v < proof.weights.length; v++)
            printf(" %" PRId64, proof.weights.data[v]);
    } else {
        printf("no: %s on", proof.obstruction_name);
        for (int64_t i = 0; i < proof.obstruction.length; i++)
            printf(" %" PRId32, proof.obstruction.data[i]);
    }
    printf("\n");
    ptg_result_free(result);
    return 0;
}
