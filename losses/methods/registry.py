"""Every method, in the order in which it is offered."""

from importlib import import_module

from losses.methods.method import Method

_MODULES = [
    "aci_423",
    "aashto.approximate",
    "aashto.refined",
    "en_1992.method",
    "tadros_ghali_dilger.method",
    "aci_209",
    "sum_of_parts",
    "pci_1975",
    "is_1343",
    "lump_sum",
    "time_step.method",
    "immediate",
]

METHODS: dict[str, Method] = {
    method.name: method for method in (import_module(f"losses.methods.{name}").METHOD for name in _MODULES)
}
