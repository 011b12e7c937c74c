"""Investment, cash flow and the figures drawn from them."""
