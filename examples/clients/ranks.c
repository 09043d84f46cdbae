/* MPI: each rank draws the same sea from a seed and evaluates its own points, with no message
 * between them. Rank 0 gathers the velocities and prints them, the same for any number of ranks. */
#include <mpi.h>
#include <stdio.h>
#include <wavetheory/wavetheory.h>

enum {
    POINTS = 64
};

static void check(wt_status status)
{
    if (status != WT_OK) {
        fprintf(stderr, "%s\n", wt_last_error());
        MPI_Abort(MPI_COMM_WORLD, 1);
    }
}

int main(int argc, char **argv)
{
    int rank = 0, ranks = 1;
    MPI_Init(&argc, &argv);
    MPI_Comm_rank(MPI_COMM_WORLD, &rank);
    MPI_Comm_size(MPI_COMM_WORLD, &ranks);

    const wt_water water = {.size = sizeof water, .depth = 50.0};
    const wt_sea_state storm = {.size = sizeof storm, .hs = 6.0, .period = 10.0};
    const wt_draw_options draw = {.size = sizeof draw, .seed = 42, .spreading = 10.0};
    wt_spectrum *spectrum = NULL;
    wt_wave *sea = NULL;
    check(wt_spectrum_create_named(WT_JONSWAP, &storm, &spectrum));
    check(wt_wave_create_sea(&water, spectrum, &draw, NULL, &sea));

    double xyz[POINTS][3], own[POINTS][3] = {{0}}, all[POINTS][3] = {{0}};
    const int first = POINTS * rank / ranks, end = POINTS * (rank + 1) / ranks;
    for (int i = first; i < end; i++) {
        xyz[i][0] = 5.0 * i;
        xyz[i][1] = 0.0;
        xyz[i][2] = -10.0;
    }
    const wt_fields fields = {.size = sizeof fields, .velocity = own[first]};
    check(wt_wave_evaluate(sea, (size_t)(end - first), xyz[first], 60.0, &fields));

    MPI_Reduce(own, all, 3 * POINTS, MPI_DOUBLE, MPI_SUM, 0, MPI_COMM_WORLD);
    for (int i = 0; i < POINTS && rank == 0; i++)
        printf("%.17g %.17g %.17g\n", all[i][0], all[i][1], all[i][2]);
    wt_wave_free(sea);
    wt_spectrum_free(spectrum);
    return MPI_Finalize();
}
