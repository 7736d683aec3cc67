from calcdoc.methods.amstutz import factors
from calcdoc.methods.amstutz.figures import smooth_figures
from calcdoc.methods.amstutz.ring_rule import ring_rule
from calcdoc.methods.amstutz.smooth import critical_pressure, smooth_liner
from calcdoc.methods.amstutz.source import AMSTUTZ
from calcdoc.methods.feder.source import FEDER
from calcdoc.sheet import Check
from calcdoc.text import _

SMOOTH = Check(
    "amstutz",
    _("Buckling of the smooth liner (Amstutz)"),
    smooth_liner,
    [AMSTUTZ, FEDER],
    [
        _(
            "Water behind the liner shortens it until one long lobe lifts off the concrete. The liner is taken to "
            "fail when the outer fibre at the crown of that lobe yields. The concrete is rigid, and neither bond "
            "nor friction helps."
        ),
        _("Compression is positive. Angles are in radians. Amstutz writes d for the wall thickness $t$."),
    ],
    smooth_figures,
)

_FOR_A_FACTOR = _(
    "Other checks take the ratio of two such pressures, since their own methods have no term for dowels, prestress "
    "or faults of shape. The support factor is 1."
)
VARIANTS = {
    name: Check(name, title, critical_pressure, [AMSTUTZ], [_FOR_A_FACTOR], left_out=factors.VARIANTS.left_out[name])
    for name, title in (
        (factors.UNSUPPORTED, _("Amstutz’s pressure with a support factor of 1")),
        (factors.UNSTRESSED, _("Amstutz’s pressure without the prestress")),
        (factors.FAULTS_ONLY, _("Amstutz’s pressure with the faults of shape alone")),
        (factors.PLAIN, _("Amstutz’s pressure of a plain, round liner")),
    )
}

RING_RULE = Check(
    "amstutz_ring",
    _("Liner with rings by Amstutz’s own rule"),
    ring_rule,
    [AMSTUTZ],
    [
        _(
            "Amstutz takes the stiffness of the ring with a strip of 30 $t$, and the area of the whole bay. "
            "Feder shows that this, his opinion B, overrates the resistance. It is printed for comparison only."
        )
    ],
)
