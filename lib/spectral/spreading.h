/* Distributions of energy over heading. */
#ifndef WTI_SPECTRAL_SPREADING_H
#define WTI_SPECTRAL_SPREADING_H

enum {
    WTI_HEADING_CELLS = 720
};

/* A distribution's running total at even steps of heading. */
typedef struct wti_heading_table {
    double first, step;
    double below[WTI_HEADING_CELLS + 1];
} wti_heading_table;

/* cos^2s(heading / 2), for s > 0. */
void wti_tabulate_cos_2s(double s, wti_heading_table *table);

/* The heading below which a share of the energy lies. */
double wti_heading_quantile(const wti_heading_table *table, double share);

#endif
