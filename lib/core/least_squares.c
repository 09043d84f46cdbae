#include "core/least_squares.h"

#include <math.h>

void wti_add_row(wti_least_squares *problem, double weight, const double *basis,
                 const double *targets)
{
    const size_t n = problem->unknowns, width = n + problem->targets;
    double row[WTI_MOST_UNKNOWNS + WTI_MOST_TARGETS] = {0};
    for (size_t j = 0; j < width; j++)
        row[j] = weight * (j < n ? basis[j] : targets[j - n]);
    for (size_t i = 0; i < n; i++) {
        double *pivot = problem->triangle[i];
        const double size = sqrt(pivot[i] * pivot[i] + row[i] * row[i]);
        if (size == 0.0)
            continue;
        const double c = pivot[i] / size, s = row[i] / size;
        for (size_t j = i; j < width; j++) {
            const double kept = pivot[j];
            pivot[j] = c * kept + s * row[j];
            row[j] = c * row[j] - s * kept;
        }
    }
    for (size_t j = n; j < width; j++)
        problem->residual += row[j] * row[j];
}

void wti_add_ridge(wti_least_squares *problem, const double *weights)
{
    const double zeros[WTI_MOST_TARGETS] = {0};
    for (size_t i = 0; i < problem->unknowns; i++) {
        double basis[WTI_MOST_UNKNOWNS] = {0};
        basis[i] = 1.0;
        wti_add_row(problem, weights[i], basis, zeros);
    }
}

void wti_solve_least_squares(const wti_least_squares *problem, size_t target, double *solution)
{
    const size_t n = problem->unknowns;
    for (size_t i = n; i-- > 0;) {
        double sum = problem->triangle[i][n + target];
        for (size_t j = i + 1; j < n; j++)
            sum -= problem->triangle[i][j] * solution[j];
        solution[i] = problem->triangle[i][i] > 0.0 ? sum / problem->triangle[i][i] : 0.0;
    }
}

double wti_sensitivity(const wti_least_squares *problem, size_t unknown)
{
    double column[WTI_MOST_UNKNOWNS] = {0}, squares = 0.0;
    for (size_t i = unknown; i < problem->unknowns; i++) {
        double sum = i == unknown;
        for (size_t j = unknown; j < i; j++)
            sum -= problem->triangle[j][i] * column[j];
        column[i] = sum / problem->triangle[i][i];
        squares += column[i] * column[i];
    }
    return sqrt(squares);
}
