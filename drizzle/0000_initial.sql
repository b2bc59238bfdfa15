CREATE SEQUENCE "public"."search_numbers" INCREMENT BY 1 MINVALUE 1 MAXVALUE 4194303 START WITH 1 CACHE 1 CYCLE;--> statement-breakpoint
CREATE TABLE "accounts" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"user_id" text COLLATE "C" NOT NULL,
	"account_id" text NOT NULL,
	"provider_id" text NOT NULL,
	"password" text,
	"access_token" text,
	"refresh_token" text,
	"id_token" text,
	"access_token_expires_at" timestamp with time zone,
	"refresh_token_expires_at" timestamp with time zone,
	"scope" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "sessions" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"user_id" text COLLATE "C" NOT NULL,
	"token" text NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"ip_address" text,
	"user_agent" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "sessions_token_unique" UNIQUE("token")
);
--> statement-breakpoint
CREATE TABLE "users" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"name" text NOT NULL,
	"email" text NOT NULL,
	"email_verified" boolean DEFAULT false NOT NULL,
	"image" text,
	"is_operator" boolean DEFAULT false NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "users_email_unique" UNIQUE("email")
);
--> statement-breakpoint
CREATE TABLE "verifications" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"identifier" text NOT NULL,
	"value" text NOT NULL,
	"expires_at" timestamp with time zone NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "cart_checkouts" (
	"order_id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"cart_id" text COLLATE "C" NOT NULL,
	"lines" jsonb NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "cart_hand_overs" (
	"source_id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"target_id" text COLLATE "C" NOT NULL,
	"lines" jsonb NOT NULL,
	"expires_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "cart_lines" (
	"cart_id" text COLLATE "C" NOT NULL,
	"shop" text COLLATE "C" NOT NULL,
	"product_id" text COLLATE "C" NOT NULL,
	"variant_id" text COLLATE "C" NOT NULL,
	"quantity" integer NOT NULL,
	"added" bigint NOT NULL,
	"stamp" bigint NOT NULL,
	"written_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "cart_lines_cart_id_shop_product_id_variant_id_pk" PRIMARY KEY("cart_id","shop","product_id","variant_id"),
	CONSTRAINT "cart_lines_quantity" CHECK ("cart_lines"."quantity" >= 0)
);
--> statement-breakpoint
CREATE TABLE "carts" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"user_id" text COLLATE "C",
	"guest_key" text COLLATE "C",
	"used_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "carts_userId_unique" UNIQUE("user_id"),
	CONSTRAINT "carts_guestKey_unique" UNIQUE("guest_key"),
	CONSTRAINT "carts_holder" CHECK ((user_id is null) <> (guest_key is null))
);
--> statement-breakpoint
CREATE TABLE "last_saves" (
	"product_id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"save_id" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "shop_days" (
	"tenant_id" text COLLATE "C" NOT NULL,
	"currency" text NOT NULL,
	"day" date NOT NULL,
	"sales" integer NOT NULL,
	"revenue" bigint NOT NULL,
	"refunded" bigint NOT NULL,
	"fees" bigint NOT NULL,
	"paid_out" bigint NOT NULL,
	"folded" boolean DEFAULT false NOT NULL
);
--> statement-breakpoint
CREATE TABLE "discount_codes" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"tenant_id" text COLLATE "C" NOT NULL,
	"code" text COLLATE "C" NOT NULL,
	"percent_off" integer,
	"amount_off" integer,
	"product_ids" text[],
	"starts_at" timestamp with time zone,
	"ends_at" timestamp with time zone,
	"max_uses" integer,
	"uses" integer DEFAULT 0 NOT NULL,
	"ended_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "discount_codes_value" CHECK (num_nonnulls(percent_off, amount_off) = 1),
	CONSTRAINT "discount_codes_range" CHECK (percent_off between 1 and 100 and amount_off > 0),
	CONSTRAINT "discount_codes_uses" CHECK (uses >= 0 and uses <= max_uses)
);
--> statement-breakpoint
CREATE TABLE "failed_pictures" (
	"product_id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"failures" jsonb NOT NULL,
	"failed_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "license_keys" (
	"line_id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"key" text COLLATE "C" NOT NULL,
	"uses" integer DEFAULT 0 NOT NULL,
	CONSTRAINT "license_keys_key_unique" UNIQUE("key")
);
--> statement-breakpoint
CREATE TABLE "ledger" (
	"sale_id" text COLLATE "C" NOT NULL,
	"kind" text NOT NULL,
	"reference" text COLLATE "C" NOT NULL,
	"account" text NOT NULL,
	"amount" bigint NOT NULL,
	"tenant_id" text COLLATE "C" NOT NULL,
	"currency" text NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "ledger_sale_id_kind_reference_account_pk" PRIMARY KEY("sale_id","kind","reference","account")
);
--> statement-breakpoint
CREATE TABLE "order_lines" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"sale_id" text COLLATE "C" NOT NULL,
	"product_id" text COLLATE "C" NOT NULL,
	"variant_id" text COLLATE "C" NOT NULL,
	"name" text NOT NULL,
	"variant_name" text,
	"kind" text NOT NULL,
	"unit_price" integer NOT NULL,
	"quantity" integer NOT NULL,
	"discount" integer NOT NULL,
	"total" integer NOT NULL,
	"from_stock" boolean NOT NULL,
	"licensed" boolean DEFAULT false NOT NULL,
	CONSTRAINT "order_lines_total" CHECK (quantity > 0 and total = unit_price::bigint * quantity - discount)
);
--> statement-breakpoint
CREATE TABLE "orders" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"token" text NOT NULL,
	"status" text DEFAULT 'pending' NOT NULL,
	"email" text COLLATE "C" NOT NULL,
	"user_id" text COLLATE "C",
	"currency" text NOT NULL,
	"total" integer NOT NULL,
	"shipping_address" jsonb,
	"return_url" text,
	"cancel_url" text,
	"cart_id" text COLLATE "C",
	"idempotency_key" text COLLATE "C",
	"request_hash" text,
	"session_id" text COLLATE "C",
	"payment_url" text,
	"charge_id" text COLLATE "C",
	"processing_at" timestamp with time zone,
	"paid_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "orders_paid" CHECK ((paid_at is not null) = (status in ('paid', 'refunded')))
);
--> statement-breakpoint
CREATE TABLE "refunds" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"sale_id" text COLLATE "C" NOT NULL,
	"source" text NOT NULL,
	"status" text NOT NULL,
	"amount" integer NOT NULL,
	"excess" integer DEFAULT 0 NOT NULL,
	"restock" boolean DEFAULT false NOT NULL,
	"idempotency_key" text,
	"stripe_id" text COLLATE "C",
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "refunds_stripeId_saleId_unique" UNIQUE("stripe_id","sale_id"),
	CONSTRAINT "refunds_amount" CHECK (amount >= 0 and excess >= 0 and amount + excess > 0)
);
--> statement-breakpoint
CREATE TABLE "sales" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"order_id" text COLLATE "C" NOT NULL,
	"tenant_id" text COLLATE "C" NOT NULL,
	"currency" text NOT NULL,
	"subtotal" integer NOT NULL,
	"discount" integer NOT NULL,
	"shipping" integer NOT NULL,
	"total" integer NOT NULL,
	"fee" integer NOT NULL,
	"payout" integer NOT NULL,
	"refunded" integer DEFAULT 0 NOT NULL,
	"disputed" integer DEFAULT 0 NOT NULL,
	"discount_code_id" text COLLATE "C",
	"discount_code" text,
	"needs_shipping" boolean NOT NULL,
	"tracking_number" text,
	"ranked" boolean DEFAULT false NOT NULL,
	"paid_at" timestamp with time zone,
	"shipped_at" timestamp with time zone,
	"restocked_at" timestamp with time zone,
	"revoked_at" timestamp with time zone,
	CONSTRAINT "sales_total" CHECK (total = subtotal - discount + shipping and discount between 0 and subtotal),
	CONSTRAINT "sales_split" CHECK (total = fee + payout and fee >= 0 and payout >= 0),
	CONSTRAINT "sales_refunded" CHECK (refunded >= 0 and disputed >= 0 and refunded + disputed <= total)
);
--> statement-breakpoint
CREATE TABLE "transfers" (
	"sale_id" text COLLATE "C" NOT NULL,
	"step" integer NOT NULL,
	"status" text NOT NULL,
	"amount" integer NOT NULL,
	"target" text NOT NULL,
	"stripe_id" text,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "transfers_sale_id_step_pk" PRIMARY KEY("sale_id","step"),
	CONSTRAINT "transfers_amount" CHECK (amount <> 0)
);
--> statement-breakpoint
CREATE TABLE "listings" (
	"facet" text COLLATE "C" NOT NULL,
	"product_id" text COLLATE "C" NOT NULL,
	"number" integer NOT NULL,
	"price" integer NOT NULL,
	"units_sold" integer NOT NULL,
	"rating" integer NOT NULL,
	CONSTRAINT "listings_facet_product_id_pk" PRIMARY KEY("facet","product_id")
);
--> statement-breakpoint
CREATE TABLE "product_files" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"product_id" text COLLATE "C" NOT NULL,
	"key" text NOT NULL,
	"name" text NOT NULL,
	"size" bigint NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "product_images" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"product_id" text COLLATE "C" NOT NULL,
	"key" text NOT NULL,
	"width" integer NOT NULL,
	"height" integer NOT NULL,
	"alt" text DEFAULT '' NOT NULL,
	"source_url" text,
	"position" integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE "products" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"tenant_id" text COLLATE "C" NOT NULL,
	"handle" text COLLATE "C" NOT NULL,
	"name" text NOT NULL,
	"kind" text NOT NULL,
	"status" text NOT NULL,
	"description" text DEFAULT '' NOT NULL,
	"category" text,
	"tags" text[] DEFAULT '{}' NOT NULL,
	"refund_policy" text DEFAULT '30-days' NOT NULL,
	"license_keys" boolean DEFAULT false NOT NULL,
	"was_published" boolean DEFAULT false NOT NULL,
	"hidden_at" timestamp with time zone,
	"units_sold" integer DEFAULT 0 NOT NULL,
	"rating_count" integer DEFAULT 0 NOT NULL,
	"rating_sum" integer DEFAULT 0 NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	"updated_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "products_handle_unique" UNIQUE("tenant_id","handle")
);
--> statement-breakpoint
CREATE TABLE "search_documents" (
	"product_id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"number" integer NOT NULL,
	"facets" text[] NOT NULL,
	"price" integer NOT NULL,
	"units_sold" integer NOT NULL,
	"rating" integer NOT NULL,
	"name_words" "tsvector" NOT NULL,
	"all_words" "tsvector" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "search_postings" (
	"block" integer NOT NULL,
	"key" text COLLATE "C" NOT NULL,
	"run" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "search_words" (
	"word" text COLLATE "C" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "search_writes" (
	"block" integer NOT NULL,
	"outdated" integer NOT NULL
);
--> statement-breakpoint
CREATE TABLE "variants" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"product_id" text COLLATE "C" NOT NULL,
	"name" text NOT NULL,
	"sku" text,
	"price" integer NOT NULL,
	"stock" integer,
	"reserved" integer DEFAULT 0 NOT NULL,
	"position" integer NOT NULL,
	"archived_at" timestamp with time zone,
	CONSTRAINT "variants_price" CHECK ("variants"."price" >= 0),
	CONSTRAINT "variants_stock" CHECK ("variants"."stock" >= 0),
	CONSTRAINT "variants_reserved" CHECK ("variants"."reserved" >= 0)
);
--> statement-breakpoint
CREATE TABLE "reviews" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"product_id" text COLLATE "C" NOT NULL,
	"tenant_id" text COLLATE "C" NOT NULL,
	"user_id" text COLLATE "C",
	"rating" smallint NOT NULL,
	"text" text NOT NULL,
	"reply" text,
	"hidden_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "reviews_author_unique" UNIQUE("user_id","product_id"),
	CONSTRAINT "reviews_rating" CHECK ("reviews"."rating" between 1 and 5)
);
--> statement-breakpoint
CREATE TABLE "api_keys" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"tenant_id" text COLLATE "C" NOT NULL,
	"name" text NOT NULL,
	"hash" text COLLATE "C" NOT NULL,
	"ending" text NOT NULL,
	"last_used_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "api_keys_hash_unique" UNIQUE("hash")
);
--> statement-breakpoint
CREATE TABLE "shop_domains" (
	"tenant_id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"hostname" text COLLATE "C" NOT NULL,
	"proof" text NOT NULL,
	"verified_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "tenants" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"slug" text COLLATE "C" NOT NULL,
	"owner_id" text COLLATE "C",
	"name" text NOT NULL,
	"description" text DEFAULT '' NOT NULL,
	"logo_key" text,
	"shipping_rate" integer DEFAULT 0 NOT NULL,
	"shipping_countries" text[],
	"return_origins" text[] DEFAULT '{}' NOT NULL,
	"stripe_account_id" text,
	"payouts_ready" boolean DEFAULT false NOT NULL,
	"suspended_at" timestamp with time zone,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL,
	CONSTRAINT "tenants_slug_unique" UNIQUE("slug"),
	CONSTRAINT "tenants_stripeAccountId_unique" UNIQUE("stripe_account_id"),
	CONSTRAINT "tenants_shipping_rate" CHECK ("tenants"."shipping_rate" >= 0)
);
--> statement-breakpoint
CREATE TABLE "demo_seed" (
	"started_at" timestamp with time zone PRIMARY KEY NOT NULL,
	"finished_at" timestamp with time zone
);
--> statement-breakpoint
CREATE TABLE "installation" (
	"id" boolean PRIMARY KEY DEFAULT true NOT NULL,
	"mode" text NOT NULL,
	"secret" text NOT NULL,
	CONSTRAINT "installation_one_row" CHECK ("installation"."id")
);
--> statement-breakpoint
CREATE TABLE "outbox" (
	"id" text COLLATE "C" PRIMARY KEY NOT NULL,
	"recipient" text COLLATE "C" NOT NULL,
	"mail" json NOT NULL,
	"created_at" timestamp with time zone DEFAULT now() NOT NULL
);
--> statement-breakpoint
CREATE TABLE "rate_limits" (
	"key" text PRIMARY KEY NOT NULL,
	"hits" integer NOT NULL,
	"resets_at" timestamp with time zone NOT NULL
);
--> statement-breakpoint
ALTER TABLE "accounts" ADD CONSTRAINT "accounts_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sessions" ADD CONSTRAINT "sessions_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cart_checkouts" ADD CONSTRAINT "cart_checkouts_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cart_checkouts" ADD CONSTRAINT "cart_checkouts_cart_id_carts_id_fk" FOREIGN KEY ("cart_id") REFERENCES "public"."carts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cart_hand_overs" ADD CONSTRAINT "cart_hand_overs_source_id_carts_id_fk" FOREIGN KEY ("source_id") REFERENCES "public"."carts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cart_hand_overs" ADD CONSTRAINT "cart_hand_overs_target_id_carts_id_fk" FOREIGN KEY ("target_id") REFERENCES "public"."carts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "cart_lines" ADD CONSTRAINT "cart_lines_cart_id_carts_id_fk" FOREIGN KEY ("cart_id") REFERENCES "public"."carts"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "carts" ADD CONSTRAINT "carts_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "last_saves" ADD CONSTRAINT "last_saves_product_id_products_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."products"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "discount_codes" ADD CONSTRAINT "discount_codes_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "failed_pictures" ADD CONSTRAINT "failed_pictures_product_id_products_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."products"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "license_keys" ADD CONSTRAINT "license_keys_line_id_order_lines_id_fk" FOREIGN KEY ("line_id") REFERENCES "public"."order_lines"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "ledger" ADD CONSTRAINT "ledger_sale_id_sales_id_fk" FOREIGN KEY ("sale_id") REFERENCES "public"."sales"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_lines" ADD CONSTRAINT "order_lines_sale_id_sales_id_fk" FOREIGN KEY ("sale_id") REFERENCES "public"."sales"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_lines" ADD CONSTRAINT "order_lines_product_id_products_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."products"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "order_lines" ADD CONSTRAINT "order_lines_variant_id_variants_id_fk" FOREIGN KEY ("variant_id") REFERENCES "public"."variants"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "orders" ADD CONSTRAINT "orders_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "refunds" ADD CONSTRAINT "refunds_sale_id_sales_id_fk" FOREIGN KEY ("sale_id") REFERENCES "public"."sales"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sales" ADD CONSTRAINT "sales_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sales" ADD CONSTRAINT "sales_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "sales" ADD CONSTRAINT "sales_discount_code_id_discount_codes_id_fk" FOREIGN KEY ("discount_code_id") REFERENCES "public"."discount_codes"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "transfers" ADD CONSTRAINT "transfers_sale_id_sales_id_fk" FOREIGN KEY ("sale_id") REFERENCES "public"."sales"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_files" ADD CONSTRAINT "product_files_product_id_products_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."products"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "product_images" ADD CONSTRAINT "product_images_product_id_products_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."products"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "products" ADD CONSTRAINT "products_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "search_documents" ADD CONSTRAINT "search_documents_product_id_products_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."products"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "variants" ADD CONSTRAINT "variants_product_id_products_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."products"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reviews" ADD CONSTRAINT "reviews_product_id_products_id_fk" FOREIGN KEY ("product_id") REFERENCES "public"."products"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reviews" ADD CONSTRAINT "reviews_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "reviews" ADD CONSTRAINT "reviews_user_id_users_id_fk" FOREIGN KEY ("user_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "api_keys" ADD CONSTRAINT "api_keys_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "shop_domains" ADD CONSTRAINT "shop_domains_tenant_id_tenants_id_fk" FOREIGN KEY ("tenant_id") REFERENCES "public"."tenants"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
ALTER TABLE "tenants" ADD CONSTRAINT "tenants_owner_id_users_id_fk" FOREIGN KEY ("owner_id") REFERENCES "public"."users"("id") ON DELETE set null ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "accounts_user_id_index" ON "accounts" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "sessions_user_id_index" ON "sessions" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "verifications_identifier_index" ON "verifications" USING btree ("identifier");--> statement-breakpoint
CREATE INDEX "cart_checkouts_cart_id_index" ON "cart_checkouts" USING btree ("cart_id");--> statement-breakpoint
CREATE INDEX "cart_hand_overs_target_id_index" ON "cart_hand_overs" USING btree ("target_id");--> statement-breakpoint
CREATE INDEX "cart_lines_tombstones_index" ON "cart_lines" USING btree ("written_at") WHERE quantity = 0;--> statement-breakpoint
CREATE INDEX "last_saves_save_id_index" ON "last_saves" USING btree ("save_id");--> statement-breakpoint
CREATE INDEX "shop_days_tenant_id_day_index" ON "shop_days" USING btree ("tenant_id","day");--> statement-breakpoint
CREATE INDEX "shop_days_unfolded_index" ON "shop_days" USING btree ("day") WHERE not folded;--> statement-breakpoint
CREATE INDEX "discount_codes_tenant_id_id_index" ON "discount_codes" USING btree ("tenant_id","id");--> statement-breakpoint
CREATE UNIQUE INDEX "discount_codes_code_unique" ON "discount_codes" USING btree ("code","tenant_id") WHERE ended_at is null;--> statement-breakpoint
CREATE INDEX "ledger_tenant_id_created_at_index" ON "ledger" USING btree ("tenant_id","created_at");--> statement-breakpoint
CREATE INDEX "order_lines_sale_id_index" ON "order_lines" USING btree ("sale_id");--> statement-breakpoint
CREATE INDEX "order_lines_product_id_index" ON "order_lines" USING btree ("product_id");--> statement-breakpoint
CREATE INDEX "orders_email_index" ON "orders" USING btree ("email");--> statement-breakpoint
CREATE INDEX "orders_user_id_index" ON "orders" USING btree ("user_id") WHERE user_id is not null;--> statement-breakpoint
CREATE INDEX "orders_pending_index" ON "orders" USING btree ("id") WHERE status = 'pending';--> statement-breakpoint
CREATE INDEX "orders_cart_id_index" ON "orders" USING btree ("cart_id") WHERE cart_id is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "orders_open_cart_unique" ON "orders" USING btree ("cart_id") WHERE cart_id is not null and status = 'pending' and processing_at is null;--> statement-breakpoint
CREATE UNIQUE INDEX "orders_idempotency_key_index" ON "orders" USING btree ("idempotency_key") WHERE idempotency_key is not null;--> statement-breakpoint
CREATE UNIQUE INDEX "orders_charge_id_index" ON "orders" USING btree ("charge_id") WHERE charge_id is not null;--> statement-breakpoint
CREATE INDEX "refunds_sale_id_index" ON "refunds" USING btree ("sale_id");--> statement-breakpoint
CREATE INDEX "sales_order_id_index" ON "sales" USING btree ("order_id");--> statement-breakpoint
CREATE INDEX "sales_tenant_id_paid_at_id_index" ON "sales" USING btree ("tenant_id","paid_at","id") WHERE paid_at is not null;--> statement-breakpoint
CREATE INDEX "sales_to_ship_index" ON "sales" USING btree ("tenant_id","paid_at","id") WHERE paid_at is not null and needs_shipping and shipped_at is null and revoked_at is null;--> statement-breakpoint
CREATE INDEX "sales_unranked_index" ON "sales" USING btree ("id") WHERE paid_at is not null and not ranked;--> statement-breakpoint
CREATE INDEX "listings_units_sold_index" ON "listings" USING btree ("facet","units_sold","product_id","number","price");--> statement-breakpoint
CREATE INDEX "listings_rating_index" ON "listings" USING btree ("facet","rating","product_id","number","price");--> statement-breakpoint
CREATE INDEX "listings_price_index" ON "listings" USING btree ("facet","price","product_id","number","units_sold","rating");--> statement-breakpoint
CREATE INDEX "product_files_product_id_index" ON "product_files" USING btree ("product_id");--> statement-breakpoint
CREATE INDEX "product_images_product_id_position_index" ON "product_images" USING btree ("product_id","position");--> statement-breakpoint
CREATE INDEX "products_hidden_index" ON "products" USING btree ("id") WHERE hidden_at is not null;--> statement-breakpoint
CREATE INDEX "products_tenant_id_id_index" ON "products" USING btree ("tenant_id","id");--> statement-breakpoint
CREATE INDEX "products_tenant_id_status_id_index" ON "products" USING btree ("tenant_id","status","id");--> statement-breakpoint
CREATE INDEX "search_documents_number_index" ON "search_documents" USING btree ("number","product_id","price","units_sold","rating");--> statement-breakpoint
CREATE INDEX "search_postings_key_run_index" ON "search_postings" USING btree ("key","run");--> statement-breakpoint
CREATE INDEX "search_postings_block_index" ON "search_postings" USING btree ("block");--> statement-breakpoint
CREATE INDEX "search_words_word_index" ON "search_words" USING btree ("word");--> statement-breakpoint
CREATE INDEX "search_words_reversed_index" ON "search_words" USING btree (reverse("word"));--> statement-breakpoint
CREATE INDEX "variants_product_id_position_index" ON "variants" USING btree ("product_id","position");--> statement-breakpoint
CREATE INDEX "reviews_product_id_id_index" ON "reviews" USING btree ("product_id","id");--> statement-breakpoint
CREATE INDEX "reviews_tenant_id_id_index" ON "reviews" USING btree ("tenant_id","id");--> statement-breakpoint
CREATE INDEX "api_keys_tenant_id_index" ON "api_keys" USING btree ("tenant_id");--> statement-breakpoint
CREATE UNIQUE INDEX "shop_domains_hostname_index" ON "shop_domains" USING btree ("hostname") WHERE "shop_domains"."verified_at" is not null;--> statement-breakpoint
CREATE INDEX "tenants_owner_id_index" ON "tenants" USING btree ("owner_id");