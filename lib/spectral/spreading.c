#include "spectral/spreading.h"

#include "core/numeric.h"

void wti_tabulate_cos_2s(double s, wti_heading_table *table)
{
    /* For large s the shape nears exp(-s heading^2 / 4), which is 1e-11 at this reach. */
    const double reach = wti_min(M_PI, 10.0 / sqrt(s));
    table->first = -reach;
    table->step = 2.0 * reach / WTI_HEADING_CELLS;
    table->below[0] = 0.0;
    for (int i = 0; i < WTI_HEADING_CELLS; i++) {
        const double heading = table->first + (i + 0.5) * table->step;
        table->below[i + 1] = table->below[i] + exp(s * log1p(-wti_square(sin(0.5 * heading))));
    }
}

double wti_heading_quantile(const wti_heading_table *table, double share)
{
    const double target = share * table->below[WTI_HEADING_CELLS];
    const size_t cell = wti_count_up_to(table->below + 1, WTI_HEADING_CELLS - 1, target);
    const double within =
        (target - table->below[cell]) / (table->below[cell + 1] - table->below[cell]);
    return table->first + ((double)cell + within) * table->step;
}
