"""What a formula may call. Each function is declared once and whole, as a `Function`."""

import jax

# Globally, because a local setting inside a caller's jit(grad(...)) silently gives float32.
jax.config.update("jax_enable_x64", True)
# Handing a call to another thread takes longer than evaluating a case. Batches bring their own.
jax.config.update("jax_cpu_enable_async_dispatch", False)
