# Writes expected.csv: what R's posterior and coda give for the fixed chains of ChainsTest.
cases <- data.frame(chains = c(4, 3, 4, 2, 4), draws = c(500, 301, 200, 1000, 400), memory = c(0.9, 0.3, -0.6, 0.5, 0.5),
                    offset = c(0, 0.1, 0, 0, 0), transient = c(0, 0, 0, 0.5, 0), grain = c(0, 0, 0, 0, 0.25))
diagnose <- function(chains, draws, memory, offset, transient, grain) {
  state <- 1
  x <- matrix(0, draws, chains)
  for (k in 1:chains) {
    level <- 0
    for (t in 1:draws) {
      state <- (state * 48271) %% 2147483647
      level <- memory * level + state / 2147483647 - 0.5
      x[t, k] <- level + offset * k + transient * exp(-t / 100)
    }
  }
  if (grain > 0) x <- floor(x / grain)
  test <- coda::heidel.diag(coda::mcmc(x[, 1]))
  classic <- coda::gelman.diag(coda::mcmc.list(lapply(1:chains, function(k) coda::mcmc(x[, k]))), autoburnin = FALSE)
  c(rhat = posterior::rhat(x), bulk = posterior::ess_bulk(x), tail = posterior::ess_tail(x),
    mcse = posterior::mcse_mean(x), classic = classic$psrf[[1]], start = test[[2]], p = test[[3]], half_width = test[[6]])
}
write.csv(cbind(cases, signif(t(do.call(mapply, c(diagnose, cases))), 10)), "expected.csv", row.names = FALSE, quote = FALSE)
