// The life-cycle model of docs/model.md, non-centred and vectorised over ages.
data {
  int Y; int A; int R; int I; int home[I];
  vector[I] surface; vector[I] inflow; matrix[R, I] D[Y];
  real M0; vector[A] M; row_vector[A] w[Y]; row_vector[A] mat[Y]; row_vector[A] eggs_per_fish[Y];
  vector[A] C[Y]; vector[R] share[Y]; vector[I] first1; vector[A - 1] first;
  int n_fleet; int n_idx; int idx_y[n_idx]; int idx_a[n_idx]; int idx_r[n_idx]; int idx_f[n_idx]; vector[n_idx] idx;
  int n_juv; int juv_y[n_juv]; int juv_i[n_juv]; int juv_a[n_juv]; vector[n_juv] juv;
}
transformed data {
  real sd_p = sqrt(0.001);
  matrix[R, I] feeds = rep_matrix(0, R, I);
  matrix[A, R] natural = rep_matrix(M, R);
  vector[A] age;
  vector[A] log_C[Y] = log(C);
  for (i in 1:I) feeds[home[i], i] = 1;
  for (a in 1:A) age[a] = a;
}
parameters {
  real<lower=0> a50; real<lower=0> delta;
  real<lower=0, upper=1> cv_f; real<lower=0.01, upper=0.5> sd_effort;
  real mu_log_alpha; real<lower=0, upper=2.5> sd_log_alpha; vector<upper=0>[I] log_alpha;
  real<multiplier=100> mu_k; real<lower=10, upper=300> sd_k; vector<lower=0>[I] K;
  vector<lower=-10, upper=10>[5] log_var;  // settlement, age 0, catch, juvenile index, adult index
  vector<lower=-10, upper=10>[2] log_q_juv; vector<lower=-10, upper=10>[n_fleet] log_q;
  matrix[Y, R] log_effort; matrix[A, R] z_f[Y];
  vector[I] log_n1_first; matrix[A - 1, R] log_n_first;
  vector[I] z_bh[Y]; vector[I] z_0[Y - 1]; vector[I] z_1[Y - 1]; matrix[A - 2, R] z_n[Y - 1];
}
transformed parameters {
  matrix[Y, R + 1] ssb; matrix[Y, R + 1] recruitment; matrix[Y, R + 1] fbar;
  real lp = 0;
  {
    vector[5] v = exp(log_var);
    vector[5] s = sqrt(v);
    vector[A] log_sel = log_inv_logit(2 * log(3) * (age - a50) / delta);
    vector[I] alpha = exp(log_alpha);
    vector[I] capacity = K .* surface;
    real shape = inv_square(cv_f);
    matrix[A, R + 1] log_n[Y];
    vector[I] log_juv[2, Y];
    vector[n_idx] idx_mean; vector[n_juv] juv_mean;
    log_sel -= log_sel[A];
    log_juv[2, 1] = log_n1_first;
    log_n[1, 2:A, 1:R] = log_n_first;
    for (y in 1:Y) {
      matrix[A, R] u = cv_f * z_f[y];
      matrix[A, R] ratio = exp(u);
      matrix[A, R] F = ratio .* (exp(log_sel) * exp(log_effort[y]));
      matrix[A, R] Z = F + natural;
      matrix[A, R] N; matrix[A, R] H; vector[A] total; vector[I] settled; row_vector[R] tonnes;
      N[1] = (feeds * exp(log_juv[2, y]))';
      N[2:A] = exp(log_n[y, 2:A, 1:R]);
      total = N * rep_vector(1, R);
      log_n[y, , R + 1] = log(total);
      H = N .* F ./ Z .* (1 - exp(-Z));
      settled = alpha .* (((eggs_per_fish[y] * N) * D[y])' + inflow);
      log_juv[1, y] = log(settled ./ (1 + settled ./ capacity)) + s[1] * z_bh[y] - v[1] / 2;
      if (y < Y) {
        log_juv[2, y + 1] = log_juv[1, y] - M0 / 3 + s[2] * z_0[y] - v[2] / 2;
        log_n[y + 1, 2, 1:R] = log(feeds * exp(log_juv[2, y] - Z[1, home]' + sd_p * z_1[y] - 0.0005))';
        log_n[y + 1, 3:A, 1:R] = log_n[y, 2:(A - 1), 1:R] - Z[2:(A - 1)] + sd_p * z_n[y] - 0.0005;
      }
      lp += shape * (sum(u) - sum(ratio));
      lp += normal_lpdf(log_C[y] | log(H * rep_vector(1, R)) - v[3] / 2, s[3]);
      tonnes = w[y] * H;
      if (R > 1) lp += dirichlet_lpdf(share[y] | 500 * tonnes' / sum(tonnes));
      ssb[y, 1:R] = (w[y] .* mat[y]) * N;  ssb[y, R + 1] = sum(ssb[y, 1:R]);
      recruitment[y, 1:R] = N[1];          recruitment[y, R + 1] = total[1];
      fbar[y, 1:R] = rep_row_vector(1.0 / 6, 6) * F[3:8];
      fbar[y, R + 1] = mean(rows_dot_product(F[3:8], N[3:8]) ./ total[3:8]);
    }
    lp += Y * A * R * (shape * log(shape) - lgamma(shape) + log(cv_f));
    for (k in 1:n_idx) idx_mean[k] = log_n[idx_y[k], idx_a[k], idx_r[k]];
    for (k in 1:n_juv) juv_mean[k] = log_juv[juv_a[k], juv_y[k], juv_i[k]];
    lp += normal_lpdf(idx | idx_mean + log_q[idx_f] + log_sel[idx_a] - v[5] / 2, s[5]);
    lp += normal_lpdf(juv | juv_mean + log_q_juv[juv_a] - v[4] / 2, s[4]);
  }
}
model {
  target += lp;
  a50 ~ gamma(100, 100.0 / 3); delta ~ gamma(25, 25);
  mu_log_alpha ~ normal(-3, sqrt(0.1)); mu_k ~ normal(100, 100);
  target += normal_lpdf(log_alpha | mu_log_alpha, sd_log_alpha) - I * normal_lcdf(0 | mu_log_alpha, sd_log_alpha);
  target += normal_lpdf(K | mu_k, sd_k) - I * normal_lcdf(mu_k | 0, sd_k);
  log_effort[1] ~ normal(0, sqrt(10));
  target += normal_lpdf(to_vector(log_effort[2:Y] - log_effort[1:(Y - 1)]) | 0, sd_effort);
  log_n1_first ~ normal(first1, 2);
  for (r in 1:R) log_n_first[, r] ~ normal(first, 2);
  for (y in 1:Y) z_bh[y] ~ std_normal();
  for (y in 1:(Y - 1)) { z_0[y] ~ std_normal(); z_1[y] ~ std_normal(); to_vector(z_n[y]) ~ std_normal(); }
}
