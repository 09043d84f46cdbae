// Morison's load on a vertical pile in a storm, stepped in time, with handles that free themselves.
#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <memory>
#include <stdexcept>
#include <wavetheory/wavetheory.h>

namespace
{

using Spectrum = std::unique_ptr<wt_spectrum, decltype(&wt_spectrum_free)>;
using Wave = std::unique_ptr<wt_wave, decltype(&wt_wave_free)>;

constexpr double depth = 30.0, density = 1025.0;
constexpr double diameter = 6.0, inertia_coefficient = 2.0, drag_coefficient = 1.0;
constexpr double pi = 3.141592653589793;

void check(wt_status status)
{
    if (status != WT_OK)
        throw std::runtime_error(wt_last_error());
}

template <typename Struct> Struct sized()
{
    Struct zeroed{};
    zeroed.size = sizeof zeroed;
    return zeroed;
}

Spectrum make_jonswap(double hs, double period)
{
    auto sea = sized<wt_sea_state>();
    sea.hs = hs;
    sea.period = period;
    wt_spectrum *spectrum = nullptr;
    check(wt_spectrum_create_named(WT_JONSWAP, &sea, &spectrum));
    return {spectrum, wt_spectrum_free};
}

Wave make_sea(const Spectrum &spectrum)
{
    auto water = sized<wt_water>();
    water.depth = depth;
    water.density = density;
    auto options = sized<wt_wave_options>();
    options.stretching = WT_STRETCHING_WHEELER;
    wt_wave *wave = nullptr;
    check(wt_wave_create_sea(&water, spectrum.get(), nullptr, &options, &wave));
    return {wave, wt_wave_free};
}

// Strips run from the bed to above the crests. The library gives a dry one no flow.
class Pile
{
  public:
    Pile()
    {
        for (size_t i = 0; i < strips; i++)
            xyz[3 * i + 2] = (static_cast<double>(i) + 0.5) * strip_length - depth;
    }

    // The shear along x (N), and the moment about the bed (N m).
    std::array<double, 2> load(const Wave &wave, double t)
    {
        auto fields = sized<wt_fields>();
        fields.velocity = velocity.data();
        fields.acceleration = acceleration.data();
        check(wt_wave_evaluate(wave.get(), strips, xyz.data(), t, &fields));
        std::array<double, 2> total{};
        for (size_t i = 0; i < strips; i++) {
            const double u = velocity[3 * i];
            const double inertia = inertia_coefficient * pi * diameter / 4.0 * acceleration[3 * i];
            const double drag = 0.5 * drag_coefficient * u * std::abs(u);
            const double force = density * diameter * (inertia + drag) * strip_length;
            total[0] += force;
            total[1] += force * (xyz[3 * i + 2] + depth);
        }
        return total;
    }

  private:
    static constexpr size_t strips = 80;
    static constexpr double strip_length = 0.5;
    std::array<double, 3 * strips> xyz{}, velocity{}, acceleration{};
};

} // namespace

int main()
{
    try {
        const Wave sea = make_sea(make_jonswap(6.0, 10.0));
        Pile pile;
        double shear = 0.0, moment = 0.0;
        for (int step = 0; step < 6000; step++) {
            const auto [force, torque] = pile.load(sea, 0.1 * step);
            shear = std::max(shear, std::abs(force));
            moment = std::max(moment, std::abs(torque));
        }
        std::printf("largest in ten minutes: shear %.2f MN, moment %.1f MN m\n", shear / 1e6,
                    moment / 1e6);
    } catch (const std::exception &failure) {
        std::fprintf(stderr, "%s\n", failure.what());
        return 1;
    }
}
