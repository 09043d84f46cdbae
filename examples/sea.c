/* From a spectrum to the kinematics at a point. */
#include "common/example.h"

static struct {
    double hs, tp, gamma, depth, heading, spreading, z, duration, step;
    uint64_t components, seed, record;
    const char *output, *table;
} given = {6.0, 10.0, 3.3, 50.0, 0.0, 10.0, -5.0, 600.0, 0.25, 1000, 1, 1, ".", NULL};

static const option options[] = {
    {"hs", "significant height of the built-in storm, m", .number = &given.hs},
    {"tp", "its peak period, s", .number = &given.tp},
    {"gamma", "its peak enhancement", .number = &given.gamma},
    {"record", "which record of FILE, from 1", .whole = &given.record},
    {"table", TABLE_HELP, .text = &given.table},
    {"depth", "water depth, m, or inf", .number = &given.depth},
    {"heading", "direction of travel, degrees from +x; it turns a file's own",
     .number = &given.heading},
    {"spreading", "s of cos-2s, unless the file has directions; 0 is long-crested",
     .number = &given.spreading},
    {"components", "number of components", .whole = &given.components},
    {"seed", "seed of the phases", .whole = &given.seed},
    {"z", "height of the point over still water, m", .number = &given.z},
    {"duration", "length of the record, s", .number = &given.duration},
    {"step", "time step, s", .number = &given.step},
    {"output", "folder for sea.csv and sea.gp", .text = &given.output},
    {0},
};

static wt_spectrum *storm(void)
{
    const wt_sea_state sea = {
        .size = sizeof sea, .hs = given.hs, .period = given.tp, .gamma = given.gamma};
    wt_spectrum *spectrum = NULL;
    check(wt_spectrum_create_named(WT_JONSWAP, &sea, &spectrum));
    printf("JONSWAP storm: Hs %g m, Tp %g s, gamma %g\n", given.hs, given.tp, given.gamma);
    return spectrum;
}

static void print_sea_state(const wt_spectrum *spectrum, const wt_draw_options *draw)
{
    wt_draw_report report = {.size = sizeof report};
    double value = 0.0;
    check(wt_spectrum_draw(spectrum, draw, NULL, &report));
    check(wt_spectrum_statistic(spectrum, WT_HM0, INFINITY, &value));
    printf("  Hm0 of the spectrum    %8.4f m\n", value);
    if (wt_spectrum_statistic(spectrum, WT_TP, INFINITY, &value) == WT_OK)
        printf("  Peak period            %8.4f s\n", value);
    if (wt_spectrum_statistic(spectrum, WT_TM02, INFINITY, &value) == WT_OK)
        printf("  Mean period Tm02       %8.4f s\n", value);
    if (wt_spectrum_statistic(spectrum, WT_MEAN_HEADING, INFINITY, &value) == WT_OK)
        printf("  Measured heading       %8.1f degrees from east (+x), anticlockwise\n",
               value / DEGREE);
    printf("  Hm0 of the components  %8.4f m (%zu from %.3f to %.3f rad/s)\n",
           4.0 * sqrt(report.variance), report.count, report.omega_min, report.omega_max);
}

static void write_record(const wt_wave *wave)
{
    const size_t steps = sample_count(given.duration, given.step);
    const double point[3] = {0.0, 0.0, given.z};
    const wt_fields f = {.size = sizeof f,
                         .elevation = new_array(steps),
                         .velocity = new_array(3 * steps),
                         .acceleration = new_array(3 * steps),
                         .pressure = new_array(steps)};
    check(wt_wave_series(wave, 1, point, 0.0, given.step, steps, &f));

    double crest = -INFINITY, speed = 0.0;
    for (size_t i = 0; i < steps; i++) {
        crest = fmax(crest, f.elevation[i]);
        speed = fmax(speed, hypot(f.velocity[3 * i], f.velocity[3 * i + 1]));
    }
    printf("  Highest crest          %8.4f m in %g s\n", crest, given.duration);
    printf("  Fastest horizontal flow%8.4f m/s at z = %g m\n", speed, given.z);

    FILE *csv = open_output(given.output, "sea.csv");
    fputs("t (s),elevation (m),u (m/s),v (m/s),w (m/s),du/dt (m/s2),dv/dt (m/s2),dw/dt "
          "(m/s2),pressure (Pa)\n",
          csv);
    for (size_t i = 0; i < steps; i++) {
        const double *u = f.velocity + 3 * i, *a = f.acceleration + 3 * i;
        fprintf(csv, "%.9g,%.9g,%.9g,%.9g,%.9g,%.9g,%.9g,%.9g,%.9g\n", (double)i * given.step,
                f.elevation[i], u[0], u[1], u[2], a[0], a[1], a[2], f.pressure[i]);
    }
    close_output(csv);
}

static void write_plot(const char *title)
{
    FILE *plot = open_plot(given.output, "sea", title, 3, 1);
    fprintf(plot,
            "set lmargin 10; set key horizontal top right opaque\n"
            "set ylabel 'elevation (m)'\n"
            "plot 'sea.csv' using 1:2 with lines notitle\n"
            "set ylabel 'velocity at z = %g m'\n"
            "plot for [i=3:5] 'sea.csv' using 1:i with lines\n"
            "set xlabel 'time (s)'; set ylabel 'pressure at z = %g m (kPa)'\n"
            "plot 'sea.csv' using 1:($9/1000) with lines notitle\n",
            given.z, given.z);
    close_output(plot);
}

int main(int argc, char **argv)
{
    const char *file = parse_options(argc, argv,
                                     "usage: sea [FILE] [--option VALUE]...\nKinematics at a "
                                     "point, in a built-in storm or in the sea of a buoy file.",
                                     options);
    wt_spectrum *spectrum = file ? read_spectrum(file, given.table, given.record) : storm();
    const wt_water water = {.size = sizeof water, .depth = given.depth};
    const wt_draw_options draw = {.size = sizeof draw,
                                  .count = given.components,
                                  .seed = given.seed,
                                  .heading = given.heading * DEGREE,
                                  .spreading = given.spreading};
    wt_wave *wave = NULL;
    check(wt_wave_create_sea(&water, spectrum, &draw, NULL, &wave));

    print_sea_state(spectrum, &draw);
    write_record(wave);
    write_plot(file ? file : "JONSWAP storm");
    wt_wave_free(wave);
    wt_spectrum_free(spectrum);
    return EXIT_SUCCESS;
}
