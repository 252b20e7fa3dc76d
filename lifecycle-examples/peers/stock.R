# Reads a stock folder (see docs/stock-files.md) into the list that life_cycle.stan and life_cycle.jags take.
read_stock <- function(dir, pooled = FALSE, egg_shares = c(0.25, 0.34, 0.41)) {
  table <- function(name) read.csv(file.path(dir, paste0(name, ".csv")))
  nur <- table("nurseries"); bio <- table("biology"); drift <- table("drift"); catch <- table("catch")
  idx <- table("indices"); juv <- table("juveniles"); shares <- table("catch_shares")
  years <- sort(unique(bio$year)); areas <- unique(nur$area)
  Y <- length(years); A <- max(bio$age); R <- length(areas); I <- nrow(nur)
  y_of <- function(t) match(t$year, years)
  by_age <- function(t, v) { m <- matrix(NA, Y, A); m[cbind(y_of(t), t$age)] <- v; m }

  D <- array(NA, c(Y, R, I))
  D[cbind(y_of(drift), match(drift$area, areas), match(drift$nursery, nur$nursery))] <- drift$probability
  for (y in which(is.na(D[, 1, 1]))) D[y, , ] <- apply(D[unique(y_of(drift)), , ], 2:3, mean)
  share <- matrix(NA, Y, R); share[cbind(y_of(shares), match(shares$area, areas))] <- shares$share
  home <- match(nur$area, areas)
  if (pooled) {
    D <- array(apply(D, c(1, 3), function(p) sum(p * egg_shares)), c(Y, 1, I))
    R <- 1; home[] <- 1; areas <- "all"; idx <- idx[idx$area == "", ]; share <- matrix(1, Y, 1)
  }

  M <- by_age(bio, bio$natural_mortality)[1, ]; w <- by_age(bio, bio$weight_kg); mat <- by_age(bio, bio$maturity)
  C <- by_age(catch, catch$number)
  first <- colMeans(C) / 0.25
  for (a in (A - 1):1) first[a] <- max(first[a], first[a + 1] * exp(M[a]))
  fleets <- unique(idx$fleet)
  structure(list(
    Y = Y, A = A, R = R, I = I, home = home, surface = nur$surface_km2, inflow = nur$larval_inflow, D = D,
    M0 = 1.5, M = M, w = w, mat = mat, C = C, share = share,
    eggs_per_fish = mat * by_age(bio, bio$proportion_female) * exp(5.6 + 1.17 * log(1000 * w)),
    first1 = log(first[1] * nur$surface_km2 / sum(nur$surface_km2)), first = log(first[-1] / R),
    n_fleet = length(fleets), n_idx = nrow(idx), idx_y = y_of(idx), idx_a = idx$age,
    idx_r = match(idx$area, areas, nomatch = R + 1), idx_f = match(idx$fleet, fleets), idx = log(idx$value),
    n_juv = nrow(juv), juv_y = y_of(juv), juv_i = match(juv$nursery, nur$nursery), juv_a = juv$age + 1,
    juv = log(juv$value)
  ), years = years, areas = areas, nurseries = nur$nursery, fleets = fleets)
}
